package org.minicaml.engine.jsr223;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.Source;
import org.minicaml.engine.compile.Definitions;
import org.minicaml.engine.compile.Installation;
import org.minicaml.engine.compile.Key;
import org.minicaml.engine.compile.Unit;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Failures;
import org.minicaml.engine.settings.Settings;

/** A context and little else: the cache, native code and meters belong to its installation. */
final class MiniCamlEngine implements ScriptEngine, Compilable, Invocable {
  private static final Object[] NO_ARGUMENTS = {};

  /** The installation that the system properties described when they were last read. */
  private static volatile @Nullable Installation shared;

  private final ScriptEngineFactory factory;
  private volatile @Nullable Installation installation;
  private volatile ScriptContext context = new EngineContext();

  private MiniCamlEngine(ScriptEngineFactory factory, @Nullable Installation installation) {
    this.factory = factory;
    this.installation = installation;
  }

  static ScriptEngine create(ScriptEngineFactory factory, @Nullable Installation given) {
    try {
      return new MiniCamlEngine(factory, given != null ? given : standard());
    } catch (IllegalArgumentException | IllegalStateException misconfigured) {
      // A ScriptEngineManager would swallow this, and say that there is no such engine.
      return new MiniCamlEngine(factory, null);
    }
  }

  private static Installation standard() {
    Settings settings = Settings.current();
    Installation known = shared;
    return known != null && known.settings() == settings ? known : install(settings);
  }

  private static synchronized Installation install(Settings settings) {
    Installation known = shared;
    if (known == null) {
      known = new Installation(settings, new HostModules(Map.of()), null, null, List.of());
    } else if (known.settings() != settings) {
      known = known.with(settings);
    }
    shared = known;
    return known;
  }

  /** Fails with what is wrong with the system properties, for as long as something is. */
  Installation installation() throws MiniCamlException {
    Installation known = installation;
    try {
      if (known == null) {
        known = standard();
        installation = known;
      }
      return known;
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw Failures.unreadable(
          Source.of("<settings>", "").span(0, 0), String.valueOf(e.getMessage()), e);
    }
  }

  Conditions conditions(ContextView view) throws MiniCamlException {
    Installation known = installation();
    return known.conditions(view.limits(known.limits()), view);
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext given) throws ScriptException {
    return eval(script, new ContextView(Objects.requireNonNull(given, "context"), null));
  }

  @Override
  public @Nullable Object eval(String script, Bindings bindings) throws ScriptException {
    return eval(script, view(bindings));
  }

  @Override
  public @Nullable Object eval(String script) throws ScriptException {
    return eval(script, context);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext given) throws ScriptException {
    return eval(read(reader), given);
  }

  @Override
  public @Nullable Object eval(Reader reader, Bindings bindings) throws ScriptException {
    return eval(read(reader), bindings);
  }

  @Override
  public @Nullable Object eval(Reader reader) throws ScriptException {
    return eval(read(reader));
  }

  private @Nullable Object eval(String script, ContextView view) throws MiniCamlException {
    EngineBindings own = view.own();
    Key key = Key.open(view.fileName(), Objects.requireNonNull(script, "script"), own != null);
    return installation().evaluator().evaluate(key, null, own, view, conditions(view));
  }

  ContextView view(Bindings bindings) {
    return new ContextView(context, Objects.requireNonNull(bindings, "bindings"));
  }

  ContextView view() {
    return new ContextView(context, null);
  }

  /** Stops just past the longest script, which the compiler then refuses. */
  private String read(Reader reader) throws MiniCamlException {
    Objects.requireNonNull(reader, "reader");
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[2048];
    try {
      for (int count = 0; count >= 0 && text.length() <= 2L * Parser.MAX_SOURCE_LENGTH; ) {
        text.append(buffer, 0, count);
        count = reader.read(buffer);
      }
      return text.toString();
    } catch (IOException e) {
      Source source = Source.of(view().fileName(), "");
      throw Failures.unreadable(source.span(0, 0), "The script cannot be read: " + e, e);
    }
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    ContextView view = view();
    EngineBindings own = view.own();
    Definitions definitions = own == null ? Definitions.NONE : own.definitions();
    Key key = Key.open(view.fileName(), Objects.requireNonNull(script, "script"), false);
    Unit unit = installation().evaluator().compile(key, definitions, view, conditions(view));
    return new CompiledUnit(this, unit, unit.standsAlone() ? null : own);
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(read(script));
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "name");
    return Callables.ofScope(this, view()).call(name, orNone(arguments));
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object thiz, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "name");
    if (!(thiz instanceof Map<?, ?> members)) {
      throw new IllegalArgumentException("Only a script's module or record has methods");
    }
    return Callables.ofMembers(members).call(name, orNone(arguments));
  }

  private static @Nullable Object[] orNone(@Nullable Object @Nullable [] arguments) {
    return arguments == null ? NO_ARGUMENTS : arguments;
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Class<T> type) {
    return Callables.ofScope(this, view()).implement(requireInterface(type));
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object thiz, @Nullable Class<T> type) {
    Class<T> wanted = requireInterface(type);
    if (thiz == null) {
      throw new IllegalArgumentException("The script object cannot be null");
    }
    if (thiz instanceof Map<?, ?> members) {
      return Callables.ofMembers(members).implement(wanted);
    }
    JavaType target = JavaType.of(wanted);
    if (target.kind() != JavaType.Kind.FUNCTION) {
      return null;
    }
    return Callables.ofMembers(Map.of(target.method().reflected().getName(), thiz))
        .implement(wanted);
  }

  private static <T> Class<T> requireInterface(@Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("An interface is needed, not " + type);
    }
    return type;
  }

  @Override
  public void put(String key, @Nullable Object value) {
    Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
    if (bindings instanceof EngineBindings own) {
      own.set(key, value);
    } else {
      bindings.put(key, value);
    }
  }

  @Override
  public @Nullable Object get(String key) {
    return context.getBindings(ScriptContext.ENGINE_SCOPE).get(key);
  }

  @Override
  public @Nullable Bindings getBindings(int scope) {
    return context.getBindings(scope);
  }

  @Override
  public void setBindings(@Nullable Bindings bindings, int scope) {
    context.setBindings(bindings, scope);
  }

  @Override
  public Bindings createBindings() {
    return new EngineBindings();
  }

  @Override
  public ScriptContext getContext() {
    return context;
  }

  @Override
  public void setContext(ScriptContext context) {
    this.context = Objects.requireNonNull(context, "context");
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }
}
