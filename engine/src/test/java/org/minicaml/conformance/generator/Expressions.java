package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minicaml.conformance.generator.Scope.Name;

/** Grows an expression of a given type from the forms that a program uses. */
final class Expressions {
  /** One way to make an expression of about {@code size} nodes; null where it does not apply. */
  @FunctionalInterface
  interface Form {
    @Nullable Code make(Type type, Scope scope, int size);
  }

  private final Choices choices;
  private final List<Form> forms = new ArrayList<>();

  Expressions(Choices choices) {
    this.choices = choices;
    always(10, (type, scope, size) -> use(Operations.particular(type, choices), type, scope, size));
    always(3, this::construct);
    sometimes(3, (type, scope, size) -> use(Operations.general(type, choices), type, scope, size));
  }

  void always(int weight, Form form) {
    for (int i = 0; i < weight; i++) {
      forms.add(form);
    }
  }

  /** Each program omits some forms and favours others, as in swarm testing (Groce et al.). */
  void sometimes(int weight, Form form) {
    always(weight * choices.between(0, 2), form);
  }

  Code of(Type type, Scope scope, int size) {
    while (size > 1) {
      Code code = choices.oneOf(forms).make(type, scope, size - 1);
      if (code != null) {
        return code;
      }
    }
    return leaf(type, scope);
  }

  List<Code> each(List<Type> types, Scope scope, int size) {
    return types.stream().map(type -> of(type, scope, size / types.size())).toList();
  }

  private Code use(Operations.Operation operation, Type type, Scope scope, int size) {
    return Code.of(type, operation.template(), each(operation.operands(), scope, size).toArray());
  }

  private Code leaf(Type type, Scope scope) {
    List<Code> paths = new ArrayList<>();
    for (Name name : scope.names()) {
      addPaths(name, type, paths);
    }
    if (!paths.isEmpty() && !choices.oneIn(5)) {
      return choices.recentOf(paths);
    }
    Code value = construct(type, scope, 0);
    return choices.oneIn(4) ? Code.of(type, "Sys.opaque_identity $", value) : value;
  }

  private static void addPaths(Name name, Type wanted, List<Code> paths) {
    Type type = name.type();
    if (type.equals(wanted)) {
      paths.add(name.use());
    } else if (type.kind() == Type.Kind.REF && type.element().equals(wanted)) {
      paths.add(Code.of(wanted, "!$", name));
    } else if (type.kind() == Type.Kind.RECORD) {
      for (int i = 0; i < type.parts().size(); i++) {
        if (type.parts().get(i).equals(wanted)) {
          paths.add(Code.of(wanted, "$.$", name, type.field(i)));
        }
      }
    }
  }

  /** Makes a value by its type's own syntax. */
  Code construct(Type type, Scope scope, int size) {
    Function<Type, Code> part = inner -> of(inner, scope, size / Math.max(2, type.parts().size()));
    return switch (type.kind()) {
      case BASE -> size > 2 ? of(type, scope, size) : Literals.constant(type, choices);
      case LIST -> Code.of(type, "[ $ ]", elements(type, scope, size));
      case ARRAY -> Code.of(type, "[| $ |]", elements(type, scope, size));
      case OPTION ->
          choices.oneIn(4)
              ? Code.atom(type, "None")
              : Code.of(type, "Some $", of(type.element(), scope, size));
      case REF -> Code.of(type, "ref $", of(type.element(), scope, size));
      case LAZY -> Code.of(type, "lazy $", of(type.element(), scope, size));
      case TUPLE -> Literals.tuple(type, part);
      case FUNCTION -> function(type, scope, size);
      case RECORD -> size > 2 && choices.oneIn(3) ? copy(type, part) : Literals.record(type, part);
      case VARIANT, POLYMORPHIC_VARIANT -> {
        int constructor = choices.between(0, type.parts().size() - 1);
        boolean endless = size <= 1 && type.arguments(constructor).contains(type);
        yield Literals.constructed(type, endless ? 0 : constructor, part);
      }
    };
  }

  private Code elements(Type container, Scope scope, int size) {
    List<Type> types = choices.several(choices.oneIn(8) ? 0 : 2, 3, container::element);
    return Code.join("; ", each(types, scope, size));
  }

  private Code copy(Type record, Function<Type, Code> part) {
    int index = choices.between(0, record.parts().size() - 1);
    Code value = part.apply(record.parts().get(index));
    return Code.of(record, "{ $ with $ = $ }", part.apply(record), record.field(index), value);
  }

  /** The function may take fewer parameters than its type has, and do work before the rest. */
  private Code function(Type type, Scope scope, int size) {
    List<Name> parameters = new ArrayList<>();
    Type result = type;
    do {
      parameters.add(choices.variable(result.parameter()));
      result = result.result();
    } while (result.kind() == Type.Kind.FUNCTION && !choices.oneIn(6));
    Code body = of(result, scope.with(parameters), Math.max(size, choices.between(1, 2)));
    return Code.of(type, "fun $ -> $", binders(parameters), body);
  }

  /** Some binders have no annotation, so that their types may be generalised. */
  Code binders(List<Name> names) {
    List<String> texts = new ArrayList<>();
    for (Name name : names) {
      texts.add(choices.oneIn(3) ? name.text() : "(" + name + " : " + name.type() + ")");
    }
    return Code.join(" ", texts);
  }
}
