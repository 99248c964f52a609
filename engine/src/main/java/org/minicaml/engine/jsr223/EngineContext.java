package org.minicaml.engine.jsr223;

import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.run.SystemWriter;

/**
 * An engine's own context. Unlike {@code SimpleScriptContext} it costs no buffers, and its reader
 * is not {@code System.in}.
 */
final class EngineContext implements ScriptContext {
  private volatile Bindings engineScope = new EngineBindings();
  private volatile @Nullable Bindings globalScope;
  private volatile @Nullable Writer writer = SystemWriter.OUT;
  private volatile @Nullable Writer errorWriter = SystemWriter.ERR;
  private volatile @Nullable Reader reader;

  @Override
  public void setBindings(@Nullable Bindings bindings, int scope) {
    if (isEngineScope(scope)) {
      engineScope = Objects.requireNonNull(bindings, "Engine scope cannot be null");
    } else {
      globalScope = bindings;
    }
  }

  @Override
  public @Nullable Bindings getBindings(int scope) {
    return isEngineScope(scope) ? engineScope : globalScope;
  }

  private static boolean isEngineScope(int scope) {
    if (scope != ENGINE_SCOPE && scope != GLOBAL_SCOPE) {
      throw new IllegalArgumentException("Illegal scope value: " + scope);
    }
    return scope == ENGINE_SCOPE;
  }

  private @Nullable Bindings bindings(String name, int scope) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("name cannot be empty");
    }
    return getBindings(scope);
  }

  @Override
  public void setAttribute(String name, @Nullable Object value, int scope) {
    Bindings bindings = bindings(name, scope);
    if (bindings != null) {
      bindings.put(name, value);
    }
  }

  @Override
  public @Nullable Object getAttribute(String name, int scope) {
    Bindings bindings = bindings(name, scope);
    return bindings == null ? null : bindings.get(name);
  }

  @Override
  public @Nullable Object removeAttribute(String name, int scope) {
    Bindings bindings = bindings(name, scope);
    return bindings == null ? null : bindings.remove(name);
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    int scope = getAttributesScope(name);
    return scope < 0 ? null : getAttribute(name, scope);
  }

  @Override
  public int getAttributesScope(String name) {
    for (int scope : getScopes()) {
      Bindings bindings = bindings(name, scope);
      if (bindings != null && bindings.containsKey(name)) {
        return scope;
      }
    }
    return -1;
  }

  @Override
  public List<Integer> getScopes() {
    return List.of(ENGINE_SCOPE, GLOBAL_SCOPE);
  }

  @Override
  public @Nullable Writer getWriter() {
    return writer;
  }

  @Override
  public void setWriter(@Nullable Writer writer) {
    this.writer = writer;
  }

  @Override
  public @Nullable Writer getErrorWriter() {
    return errorWriter;
  }

  @Override
  public void setErrorWriter(@Nullable Writer writer) {
    this.errorWriter = writer;
  }

  @Override
  public Reader getReader() {
    Reader given = reader;
    return given == null ? Reader.nullReader() : given;
  }

  @Override
  public void setReader(@Nullable Reader reader) {
    this.reader = reader;
  }
}
