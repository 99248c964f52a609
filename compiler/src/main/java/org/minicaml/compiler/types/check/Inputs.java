package org.minicaml.compiler.types.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Freezer;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.TypedModule;
import org.minicaml.compiler.types.tree.TypedStep;

/** The values that a script takes from its host, and the fields that it reads from them. */
final class Inputs {
  private record Use(
      @Nullable String module, String name, Type type, Span span, Ident ident, Advice advice) {
    Bound bound() {
      return new Bound(new Member.Value(name, type, null), new Address.Local(ident));
    }
  }

  /** What to say if an input turns out to be missing. It keeps names alone, and no types. */
  private record Advice(
      String name,
      boolean inOwnDefinition,
      Environment.@Nullable ValueNames locals,
      Set<String> library)
      implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      String leftOut = LeftOut.reason(Namespace.VALUE, name);
      if (leftOut != null) {
        return List.of(leftOut + ".");
      }
      List<String> candidates = new ArrayList<>(library);
      for (Environment.ValueNames local = locals; local != null; local = local.older()) {
        candidates.add(local.name());
      }
      List<String> hints = new ArrayList<>(NameHints.forValue(name, inOwnDefinition));
      hints.addAll(Spelling.hints(name, candidates));
      return hints;
    }
  }

  private final Context context;
  private final Map<String, Use> variables = new HashMap<>();
  private final Map<String, Use> functions = new HashMap<>();
  private final Map<String, Bound> modules = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<TypedStep> moduleSteps = new ArrayList<>();
  private final List<Type> readFrom = new ArrayList<>();
  private final List<TypeConstructor> openTypes = new ArrayList<>();
  private @Nullable HostTypes hostTypes;

  Inputs(Context context) {
    this.context = context;
  }

  /** Returns the input that a free variable stands for. */
  Bound variable(String name, Span span) {
    boolean declared = context.host.declaredInputs().containsKey(name);
    if (!declared && !(context.host.allowsUndeclaredInputs() && isIdentifier(name))) {
      throw context.names.unbound(Namespace.VALUE, LongName.of(name, span));
    }
    if (!declared
        && !variables.containsKey(name)
        && context.bindings.isFunctionBeingDefined(name)) {
      context.warn(
          span,
          "The name " + name + " is free in its own definition, so it is an input",
          NameHints.missingRec(name));
    }
    return named(name, span);
  }

  /** Returns the input that {@code Host.get} names. */
  Bound named(String name, Span span) {
    Use use = variables.get(name);
    if (use == null) {
      HostType declared = context.host.declaredInputs().get(name);
      if (declared == null && !context.host.allowsUndeclaredInputs()) {
        throw Context.error(
            span,
            "Unbound value " + name + ": the host declares no such input",
            Spelling.hints(name, context.host.declaredInputs().keySet()));
      }
      use = use(null, name, declared != null ? declared : context.host.inputType(name), span);
      variables.put(name, use);
    }
    return use.bound();
  }

  /** Returns the function of a host module that {@code M.f} names, if the host has that module. */
  @Nullable Bound hostFunction(LongName name) {
    String module = name.modules().get(0);
    Map<String, HostType> offered = context.host.module(module);
    if (offered == null) {
      return null;
    }
    HostType type = offered.get(name.name());
    if (type == null) {
      throw Context.error(
          name.span(), "Unbound value " + name, Spelling.hints(name.name(), offered.keySet()));
    }
    return function(module, name.name(), type, name.span());
  }

  /** Returns a host module as a whole, for which the script needs all its functions. */
  @Nullable Bound hostModule(String name, Span span) {
    Map<String, HostType> offered = context.host.module(name);
    if (offered == null || modules.containsKey(name)) {
      return modules.get(name);
    }
    List<Member> members = new ArrayList<>();
    List<TypedModule.Export> exports = new ArrayList<>();
    for (Map.Entry<String, HostType> entry : new TreeMap<>(offered).entrySet()) {
      Bound function = function(name, entry.getKey(), entry.getValue(), span);
      members.add(function.member());
      exports.add(new TypedModule.Export(function.member(), function.location()));
    }
    Ident ident = new Ident(name);
    moduleSteps.add(
        new TypedStep.BindModule(ident, new TypedModule.Structure(List.of(), exports, span), span));
    Signature signature = new Signature(Binder.TOP, Type.GLOBAL, members);
    modules.put(
        name, new Bound(new Member.OfModule(name, signature, false), new Address.Local(ident)));
    return modules.get(name);
  }

  /** Returns whether a value of unknown type can turn out to come from the host. */
  boolean arePossible() {
    return !uses.isEmpty()
        || context.host.allowsUndeclaredInputs()
        || !context.host.declaredInputs().isEmpty();
  }

  /** Returns the type of a field that no record type declares. */
  Type requireField(Type.Variable record, String name, Span span) {
    readFrom.add(record);
    return context.unifier.requireField(record, name, span);
  }

  HostTypes hostTypes() {
    if (hostTypes == null) {
      hostTypes = new HostTypes(context);
    }
    return hostTypes;
  }

  /** Returns the steps that build the host modules that the script uses whole. */
  List<TypedStep> moduleSteps() {
    return moduleSteps;
  }

  /** Gives each unknown in the types of the inputs its final form: a record, or an open type. */
  void close() {
    if (hostTypes != null) {
      hostTypes.conform();
    }
    Deque<Type> pending = new ArrayDeque<>();
    for (Use use : uses) {
      pending.add(use.type());
    }
    Set<Type> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      context.effort.poller().step();
      Type type = pending.remove().resolve();
      if (type instanceof Type.Variable variable) {
        TypeConstructor constant = variable.required().isEmpty() ? openType() : record(variable);
        pending.addAll(constant.declaredTypes());
        Freezer.fix(variable, constant);
      } else if (type.level() != Type.GROUND && seen.add(type)) {
        pending.addAll(type.parts());
      }
    }
    for (Type record : readFrom) {
      if (record.resolve() instanceof Type.Variable variable) {
        Type.RequiredField field = variable.required().values().iterator().next();
        throw context.names.unbound(Namespace.FIELD, LongName.of(field.name(), field.span()));
      }
    }
  }

  /** Returns whether what has been frozen so far mentions an open part of an input's type. */
  boolean isOpenTypeFrozen() {
    for (TypeConstructor open : openTypes) {
      if (open.scope() == Type.GROUND) {
        return true;
      }
    }
    return false;
  }

  List<Input> finish(Freezer freezer) {
    List<Input> inputs = new ArrayList<>();
    for (Use use : uses) {
      context.effort.poller().step();
      freezer.freeze(use.type());
      inputs.add(
          new Input(
              use.module(),
              use.name(),
              ValueType.of(use.type()),
              use.span(),
              use.ident(),
              use.advice()));
    }
    return List.copyOf(inputs);
  }

  private static boolean isIdentifier(String name) {
    char last = name.charAt(name.length() - 1);
    return Character.isLetterOrDigit(last) || last == '_' || last == '\'';
  }

  private Bound function(String module, String name, HostType type, Span span) {
    String qualified = module + "." + name;
    Use use = functions.get(qualified);
    if (use == null) {
      use = use(module, name, type, span);
      functions.put(qualified, use);
    }
    return use.bound();
  }

  private Use use(@Nullable String module, String name, HostType declared, Span span) {
    Type type =
        declared instanceof HostType.Any
            ? new Type.Variable(Type.GLOBAL)
            : hostTypes().input(declared, span);
    Advice advice =
        new Advice(
            name,
            context.bindings.isBeingDefined(name),
            context.environment.valueNames(),
            context.names.standardNames(Namespace.VALUE));
    Use use = new Use(module, name, type, span, new Ident(name), advice);
    uses.add(use);
    return use;
  }

  private TypeConstructor openType() {
    int number = openTypes.size();
    String name = "'_" + (number < 26 ? String.valueOf((char) ('a' + number)) : "a" + number);
    TypeConstructor open =
        new TypeConstructor(
            name, List.of(), TypeConstructor.Origin.OPEN_INPUT, Binder.TOP, Type.GLOBAL);
    openTypes.add(open);
    return open;
  }

  private static TypeConstructor record(Type.Variable variable) {
    TypeConstructor record =
        new TypeConstructor(
            "input", List.of(), TypeConstructor.Origin.INPUT_RECORD, Binder.TOP, Type.GLOBAL);
    List<Field> fields = new ArrayList<>();
    for (Type.RequiredField field : variable.required().values()) {
      fields.add(
          new Field(
              field.name(), record, 1 + fields.size(), false, field.type(), List.of(), false));
    }
    record.defineRecord(fields, false);
    return record;
  }
}
