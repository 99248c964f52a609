package org.minicaml.engine.jsr223;

import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;
import org.minicaml.InputException;
import org.minicaml.Limits;
import org.minicaml.compiler.source.Source;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.run.Failures;
import org.minicaml.engine.run.Streams;
import org.minicaml.engine.run.TextStreams;
import org.minicaml.engine.settings.SettingSyntax;

/**
 * A context as one evaluation sees it, perhaps with other bindings as its engine scope.
 *
 * <p>A host's bindings may be lazy, and do real work for each name. Unless they are of a class that
 * is known to be a plain map, they are asked only about the names that the script uses.
 */
final class ContextView implements Inputs, Streams.Provider {
  private static final String DEFAULT_NAME = "<eval>";
  private static final String PREFIX = "minicaml.";
  private static final String[] LIMITS = {
    "minicaml.heap", "minicaml.timeout", "minicaml.fuel", "minicaml.max-output"
  };

  private final ScriptContext context;
  private final @Nullable Bindings local;
  private final @Nullable Bindings global;
  private final @Nullable Bindings localSettings;
  private final @Nullable Bindings globalSettings;

  /** Whether the context may have other scopes, or ways of its own to find an attribute. */
  private final boolean custom;

  /** The definitions that a compiled script was compiled against, if it now runs elsewhere. */
  private @Nullable EngineBindings home;

  ContextView(ScriptContext context, @Nullable Bindings replacement) {
    this.context = context;
    this.local =
        replacement != null ? replacement : context.getBindings(ScriptContext.ENGINE_SCOPE);
    this.custom =
        replacement == null
            && !(context instanceof EngineContext)
            && context.getClass() != SimpleScriptContext.class;
    boolean hasGlobal = !custom || context.getScopes().contains(ScriptContext.GLOBAL_SCOPE);
    this.global = hasGlobal ? context.getBindings(ScriptContext.GLOBAL_SCOPE) : null;
    this.localSettings = ifSettings(local);
    Bindings shared = ifSettings(global);
    this.globalSettings = shared instanceof SimpleBindings plain && plain.isEmpty() ? null : shared;
  }

  /** Returns the bindings that definitions persist in, if the engine made them. */
  @Nullable EngineBindings own() {
    return local instanceof EngineBindings own ? own : null;
  }

  void fallBackOn(EngineBindings bindings) {
    home = bindings;
  }

  @Override
  public @Nullable Object find(String name) {
    if (name.isEmpty()) {
      return ABSENT;
    }
    Object value;
    if (custom) {
      value = context.getAttribute(name);
      value = value != null || context.getAttributesScope(name) >= 0 ? value : ABSENT;
    } else {
      value = find(local, name);
      value = value != ABSENT ? value : find(global, name);
    }
    return value != ABSENT ? value : find(home, name);
  }

  private static @Nullable Object find(@Nullable Bindings bindings, String name) {
    if (bindings instanceof EngineBindings own) {
      return own.find(name);
    }
    if (bindings == null) {
      return ABSENT;
    }
    Object value = bindings.getClass() == SimpleBindings.class ? bindings.get(name) : null;
    return value != null ? value : bindings.containsKey(name) ? bindings.get(name) : ABSENT;
  }

  @Override
  public boolean binds(String name) {
    return (local != null && local.containsKey(name))
        || (global != null && global.containsKey(name));
  }

  @Override
  public Collection<String> names() {
    List<String> names = new ArrayList<>();
    for (Bindings bindings : new Bindings[] {local, global}) {
      if (bindings instanceof EngineBindings
          || (bindings != null && bindings.getClass() == SimpleBindings.class)) {
        names.addAll(bindings.keySet());
      }
    }
    return names;
  }

  /** Returns the bindings if they may hold settings, and can be asked for them harmlessly. */
  private static @Nullable Bindings ifSettings(@Nullable Bindings bindings) {
    boolean may =
        bindings instanceof EngineBindings own
            ? own.hasAttributes()
            : bindings != null && bindings.getClass() == SimpleBindings.class;
    return may ? bindings : null;
  }

  private @Nullable Object attribute(String name) {
    Object value = localSettings == null ? null : localSettings.get(name);
    return value == null && globalSettings != null ? globalSettings.get(name) : value;
  }

  String fileName() {
    Object name = attribute(ScriptEngine.FILENAME);
    return name == null ? DEFAULT_NAME : name.toString();
  }

  /** Returns the limits, with those that the bindings set for this evaluation. */
  Limits limits(Limits usual) throws InputException {
    if (localSettings == null && globalSettings == null) {
      return usual;
    }
    Object whole = attribute(Limits.ATTRIBUTE);
    if (whole != null && !(whole instanceof Limits)) {
      throw malformed(Limits.ATTRIBUTE, "expected an org.minicaml.Limits");
    }
    Limits limits = whole == null ? usual : (Limits) whole;
    for (String setting : LIMITS) {
      Object value = attribute(setting);
      try {
        limits = value == null ? limits : with(limits, setting, value);
      } catch (IllegalArgumentException e) {
        throw malformed(setting, String.valueOf(e.getMessage()));
      }
    }
    return limits;
  }

  private static Limits with(Limits limits, String setting, Object value) {
    if (value instanceof Duration timeout && setting.endsWith("timeout")) {
      return limits.withTimeout(timeout);
    }
    return SettingSyntax.with(limits, setting.substring(PREFIX.length()), value.toString());
  }

  private InputException malformed(String attribute, String problem) {
    String message = "The attribute " + attribute + " is wrong: " + problem;
    return Failures.badInput(Source.of(fileName(), "").span(0, 0), message, List.of());
  }

  @Override
  public Streams open() {
    List<String> argv = new ArrayList<>(List.of(fileName()));
    if (attribute(ScriptEngine.ARGV) instanceof Object[] arguments) {
      for (Object argument : arguments) {
        argv.add(String.valueOf(argument));
      }
    }
    return new TextStreams(context.getWriter(), context.getErrorWriter(), reader(), argv);
  }

  /** A {@code SimpleScriptContext} starts with a bare reader of {@code System.in}. */
  private @Nullable Reader reader() {
    Reader reader = context.getReader();
    boolean mayBeDefault =
        !(context instanceof EngineContext)
            && reader != null
            && reader.getClass() == InputStreamReader.class;
    return mayBeDefault ? null : reader;
  }
}
