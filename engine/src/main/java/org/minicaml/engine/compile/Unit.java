package org.minicaml.engine.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.Diagnostic;
import org.minicaml.InputException;
import org.minicaml.compiler.ScriptInterface;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.engine.compile.Definitions.Declared;
import org.minicaml.engine.host.HostFunction;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Failures;
import org.minicaml.engine.run.Slot;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.engine.shape.Shapes;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.runtime.program.Program;

/** A compiled script, with the shapes of what goes in and comes out. Thread-safe. */
public final class Unit {
  /** A guess at what the types and shapes take, for each character of the source. */
  private static final int BYTES_PER_CHARACTER = 8;

  private static final int FIXED_BYTES = 2048;

  final Key key;
  final Program program;
  final ScriptInterface script;
  final Span span;
  final List<Part> inputs = new ArrayList<>();
  final Shape result;
  final JavaType target;

  /** What it defines, if that persists. */
  final List<Declared> definitions = new ArrayList<>();

  /** The variables of its inputs that stay in the types of its definitions. */
  final Set<Object> openInDefinitions = new HashSet<>();

  /** Whether values with no Java form go in or come out. They live in the scope. */
  final boolean handlesAbstract;

  private final Surroundings.Assumptions assumptions;
  private final boolean standsAlone;
  private final List<Object> weakTypes = new ArrayList<>();

  private final String[] names;

  /** For each input, the function of a host module that it is, if any. */
  private final @Nullable HostFunction[] moduleFunctions;

  /** Made once the script has native code. A thread that races for it at worst goes without. */
  private @Nullable Sprinter sprinter;

  private boolean examined;

  Unit(
      Key key,
      Source source,
      ScriptInterface script,
      Program program,
      Surroundings.Assumptions assumptions,
      HostModules modules) {
    this.key = key;
    this.script = script;
    this.program = program;
    this.assumptions = assumptions;
    this.standsAlone = assumptions.holdIn(Definitions.NONE);
    this.span = Objects.requireNonNullElse(script.resultSpan(), source.span(0, 0));
    this.target = JavaType.of(key.result());
    Shapes shapes = new Shapes(Map.of());
    this.result = shapes.of(script.resultType());
    this.moduleFunctions = new HostFunction[script.inputs().size()];
    this.names = new String[moduleFunctions.length];
    boolean anyAbstract = result.hasAbstractPart();
    for (Input input : script.inputs()) {
      String name = input.name();
      if (input.module() != null) {
        moduleFunctions[inputs.size()] = modules.function(input.module(), name);
        name = input.module() + "." + name;
      }
      Shape shape = shapes.of(input.type());
      // A host's keys are mostly literals, which then compare by identity.
      names[inputs.size()] = name.intern();
      inputs.add(new Part(names[inputs.size()], shape, inputs.size()));
      anyAbstract |= shape.hasAbstractPart();
    }
    this.handlesAbstract = anyAbstract;
    if (key.persistent()) {
      for (Definition definition : script.definitions()) {
        definitions.add(declare(definition, shapes));
      }
    }
    openInDefinitions.addAll(Definitions.openIn(script.settled()));
  }

  private Declared declare(Definition definition, Shapes shapes) {
    ValueType type = definition.type();
    Shape shape = type == null ? null : shapes.of(type);
    List<Object> open = new ArrayList<>();
    for (Shape part : shape == null ? List.<Shape>of() : shape.reachable()) {
      if (part.isInputVariable()) {
        open.add(part.identity());
      } else if (part.isWeak()) {
        weakTypes.add(part.identity());
      }
    }
    openInDefinitions.addAll(open);
    String entry = Definitions.key(definition.namespace(), definition.name());
    return new Declared(entry, definition, shape, open);
  }

  /** Returns whether it is right for a scope that has these definitions. */
  public boolean fits(Definitions scope) {
    if (scope.isEmpty()) {
      return standsAlone;
    }
    for (Object weak : weakTypes) {
      // Evaluated again, it must make a weak type that is still free.
      if (scope.settled().containsKey(weak)) {
        return false;
      }
    }
    return assumptions.holdIn(scope);
  }

  /** Returns whether it uses no earlier definition. */
  public boolean standsAlone() {
    return standsAlone;
  }

  /** Returns whether a scope defines a name that it takes for an input. */
  public boolean hasInputIn(Definitions scope) {
    for (int i = 0; i < names.length && !scope.isEmpty(); i++) {
      if (scope.visible(names[i]) != null) {
        return true;
      }
    }
    return false;
  }

  public boolean hasDefinitions() {
    return !script.definitions().isEmpty();
  }

  /** Returns whether running it reads or changes anything in a scope. */
  boolean usesScope() {
    return !script.imports().isEmpty()
        || !definitions.isEmpty()
        || !script.settled().isEmpty()
        || handlesAbstract;
  }

  /** Returns the result of a sprint, or null if the script needs a session. */
  @Nullable Object sprint(Given given, Conditions conditions) {
    if (program.nativeCode() == null) {
      return null;
    }
    if (!examined) {
      sprinter = Sprinter.of(this);
      examined = true;
    }
    Sprinter known = sprinter;
    return known == null ? null : known.attempt(given.values(), conditions);
  }

  public Key key() {
    return key;
  }

  List<Slot> slots(Definitions scope) {
    if (script.imports().isEmpty()) {
      return List.of();
    }
    List<Slot> slots = new ArrayList<>();
    for (Definition imported : script.imports()) {
      Definitions.Entry entry = scope.find(Definitions.key(imported.namespace(), imported.name()));
      slots.add(Objects.requireNonNull(Objects.requireNonNull(entry).slot()));
    }
    return slots;
  }

  /** The values of a script's inputs, and where they came from. */
  record Given(@Nullable Object[] values, Inputs source) {}

  Given fetch(Inputs given) throws InputException {
    @Nullable Object[] values = new Object[moduleFunctions.length];
    for (int i = 0; i < values.length; i++) {
      Object value = moduleFunctions[i] != null ? moduleFunctions[i] : find(given, i);
      if (value == Inputs.ABSENT) {
        throw unbound(script.inputs().get(i), given);
      }
      values[i] = value;
    }
    return new Given(values, given);
  }

  private @Nullable Object find(Inputs given, int index) throws InputException {
    String name = names[index];
    try {
      return given.find(name);
    } catch (RuntimeException e) {
      throw Failures.unreadable(spanOf(name), name + " cannot be read: " + e, e);
    }
  }

  private InputException unbound(Input input, Inputs given) {
    List<String> hints = new ArrayList<>(Spelling.hints(input.name(), given.names()));
    for (String hint : input.hints()) {
      if (hints.isEmpty() || !hint.startsWith("Did you mean")) {
        hints.add(hint);
      }
    }
    return Failures.badInput(input.span(), "Unbound value " + input.name(), hints);
  }

  InputException misfit(ConversionException e, Inputs given) {
    List<String> hints = new ArrayList<>(e.hints());
    for (String name : script.libraryNames()) {
      if (key.declared() == null && given.binds(name)) {
        hints.add(
            "The name "
                + name
                + " is the library's, which hides the host's value. Read that with Host.get \""
                + name
                + "\".");
      }
    }
    String message = String.valueOf(e.getMessage());
    return Failures.causedBy(Failures.badInput(spanOf(e.origin()), message, hints), e.getCause());
  }

  /** Returns the first use of an input. */
  private Span spanOf(String input) {
    for (Part part : inputs) {
      if (part.name().equals(input)) {
        return script.inputs().get(part.index()).span();
      }
    }
    return span;
  }

  public Map<String, String> inputTypes() {
    Map<String, String> types = new LinkedHashMap<>();
    for (Input input : script.inputs()) {
      if (input.module() == null) {
        types.put(input.name(), input.type().toString());
      }
    }
    return Collections.unmodifiableMap(types);
  }

  public String resultType() {
    return script.resultType().toString();
  }

  public List<Diagnostic> warnings() {
    return Failures.describe(script.warnings());
  }

  int weight() {
    long bytes = (long) BYTES_PER_CHARACTER * key.source().length() + FIXED_BYTES;
    return (int) Math.min(bytes + program.weight(), Integer.MAX_VALUE);
  }
}
