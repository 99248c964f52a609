package org.minicaml.engine.api;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;
import org.minicaml.Signature;
import org.minicaml.engine.compile.Definitions;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.compile.Installation;
import org.minicaml.engine.compile.Key;
import org.minicaml.engine.compile.Unit;
import org.minicaml.engine.jsr223.MiniCamlEngineFactory;
import org.minicaml.engine.run.Conditions;

/** What the builder builds. */
public final class Instance implements MiniCaml {
  private final Installation installation;
  private final ScriptEngineFactory factory;

  public Instance(Installation installation) {
    this.installation = installation;
    this.factory = MiniCamlEngineFactory.of(installation);
  }

  @Override
  public Script<@Nullable Object> compile(String name, String source) throws CompilationException {
    return compile(key(name, source, null, Object.class));
  }

  @Override
  public <T> Script<T> compile(String name, String source, Class<T> resultType)
      throws CompilationException {
    return compile(key(name, source, null, Objects.requireNonNull(resultType, "resultType")));
  }

  @Override
  public <T> Script<T> compile(String name, String source, Signature<T> signature)
      throws CompilationException {
    return compile(key(name, source, signature.inputs(), signature.resultType()));
  }

  private <T extends @Nullable Object> Script<T> compile(Key key) throws CompilationException {
    Conditions conditions =
        installation.conditions(installation.limits(), Console.standard(key.name()));
    try {
      Unit unit = installation.evaluator().compile(key, Definitions.NONE, Inputs.NONE, conditions);
      return new TypedScript<>(installation, unit, conditions);
    } catch (CompilationException e) {
      throw e;
    } catch (MiniCamlException limit) {
      CompilationException refusal = new CompilationException(limit.diagnostic());
      refusal.initCause(limit);
      throw refusal;
    }
  }

  @Override
  public List<Diagnostic> validate(String name, String source) {
    return validate(key(name, source, null, Object.class));
  }

  @Override
  public List<Diagnostic> validate(String name, String source, Signature<?> signature) {
    return validate(key(name, source, signature.inputs(), signature.resultType()));
  }

  private List<Diagnostic> validate(Key key) {
    long timeoutNanos = Conditions.convert(installation.limits()).timeoutNanos();
    return installation.compilations().validate(key, timeoutNanos);
  }

  private static Key key(
      String name, String source, @Nullable Map<String, Type> declared, Type result) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(source, "source");
    return new Key(name, source, declared, result, false, Map.of());
  }

  @Override
  public ScriptEngine newEngine() {
    return factory.getScriptEngine();
  }
}
