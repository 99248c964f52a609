package org.minicaml.conformance.generator;

import static org.minicaml.conformance.generator.Type.BOOL;
import static org.minicaml.conformance.generator.Type.INT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.conformance.generator.Scope.Name;

/** Bindings, choices, calls and recursion. */
record FunctionalForms(Expressions grow, Choices choices) {

  void register() {
    grow.always(4, this::let);
    grow.always(3, this::conditional);
    grow.always(6, this::callVariable);
    grow.sometimes(1, this::callExpression);
    grow.sometimes(2, this::localFunction);
    grow.sometimes(1, this::manyLive);
    grow.sometimes(2, this::match);
    grow.sometimes(1, this::denseSwitch);
    grow.sometimes(2, this::recursion);
    grow.sometimes(1, this::localModule);
    grow.sometimes(1, this::destructure);
    grow.sometimes(1, this::labelledCall);
    grow.sometimes(1, this::nestedTests);
  }

  private Code let(Type type, Scope scope, int size) {
    return bind(choices.type(), size / 3, type, scope, size);
  }

  private Code localFunction(Type type, Scope scope, int size) {
    Type result = choices.oneIn(2) ? type : choices.type();
    return bind(Type.function(choices.types(), result), size / 2, type, scope, size);
  }

  private Code bind(Type bound, int boundSize, Type type, Scope scope, int size) {
    Name name = choices.variable(bound);
    Code value = grow.of(bound, scope, boundSize);
    Code body = grow.of(type, scope.with(name), size - boundSize);
    return Code.of(type, "let $ = $ in\n  $", name, value, body);
  }

  private Code destructure(Type type, Scope scope, int size) {
    List<Type> types = choices.several(2, 3, choices::type);
    List<Name> names = types.stream().map(choices::variable).toList();
    Code value = grow.of(Type.tuple(types), scope, size / 2);
    Code body = grow.of(type, scope.with(names), size / 2);
    String template = choices.oneOf("let ($) = $ in\n  $", "let ($) = $ and () = note 1 in\n  $");
    return Code.of(type, template, Code.join(", ", names), value, body);
  }

  /** Gives labelled and optional arguments in any order, in one call or two. */
  private Code labelledCall(Type type, Scope scope, int size) {
    List<Name> names = choices.several(1, 4, () -> choices.variable(choices.type()));
    List<Code> parameters = new ArrayList<>();
    List<Code> arguments = new ArrayList<>();
    for (Name name : names) {
      boolean optional = choices.oneIn(3);
      parameters.add(
          optional
              ? Code.text("?($ = $)", name, grow.of(name.type(), scope, 3))
              : Code.text("~$", name));
      if (!optional || choices.oneIn(2)) {
        arguments.add(Code.text(" ~$:$", name, grow.of(name.type(), scope, size / 6)));
      }
    }
    List<Code> given = choices.shuffled(arguments);
    int split = choices.between(0, given.size());
    return Code.of(
        type,
        choices.oneOf(
            "let labelled $ () : $ = $ in\n  labelled$$ ()",
            "let labelled $ () : $ = $ in\n  let rest = labelled$ in rest$ ()"),
        Code.join(" ", parameters),
        type,
        grow.of(type, scope.with(names), size / 2),
        Code.join("", given.subList(0, split)),
        Code.join("", given.subList(split, given.size())));
  }

  /** Compares the same numbers again and again, so that one test may decide another. */
  private @Nullable Code nestedTests(Type type, Scope scope, int size) {
    Type number = choices.oneIn(4) ? Type.FLOAT : INT;
    List<Code> operands = new ArrayList<>(List.of(Literals.constant(number, choices)));
    List<Name> known = scope.where(number::equals);
    if (known.isEmpty()) {
      return null;
    }
    operands.addAll(choices.several(2, 2, () -> choices.recentOf(known).use()));
    return testAgain(operands, type, scope, size);
  }

  private Code testAgain(List<Code> operands, Type type, Scope scope, int size) {
    if (size < 3) {
      return grow.of(type, scope, size);
    }
    return Code.of(
        type,
        "if $ $ $ then $ else $",
        choices.oneOf(operands),
        choices.oneOf("<", "<=", "=", "<>", ">=", ">"),
        choices.oneOf(operands),
        testAgain(operands, type, scope, size / 2),
        testAgain(operands, type, scope, size / 2));
  }

  /** Keeps more numbers alive across an expression than there are registers. */
  private @Nullable Code manyLive(Type type, Scope scope, int size) {
    if (size < 12) {
      return null;
    }
    List<Name> names =
        choices.several(4, 24, () -> choices.variable(choices.oneIn(2) ? INT : Type.FLOAT));
    List<Code> definitions = new ArrayList<>();
    List<Code> uses = new ArrayList<>();
    for (Name name : names) {
      definitions.add(Code.text("let $ = $ in ", name, grow.of(name.type(), scope, 2)));
      uses.add(Code.text(name.type().equals(INT) ? "note $; " : "note_float $; ", name));
    }
    Code body = grow.of(type, scope.with(names), size / 2);
    String template = "$\n  let result = $ in\n  $result";
    return Code.of(type, template, Code.join("", definitions), body, Code.join("", uses));
  }

  private Code conditional(Type type, Scope scope, int size) {
    List<Code> parts = grow.each(List.of(BOOL, type, type), scope, size);
    return Code.of(type, "if $ then $ else $", parts.toArray());
  }

  /** Gives a function as many arguments as lead to the type: too few, all, or too many. */
  private @Nullable Code callVariable(Type type, Scope scope, int size) {
    List<Name> functions = scope.where(each -> !parametersBefore(type, each).isEmpty());
    if (functions.isEmpty()) {
      return null;
    }
    Name function = choices.recentOf(functions);
    return call(function.use(), parametersBefore(type, function.type()), type, scope, size);
  }

  private static List<Type> parametersBefore(Type result, Type function) {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = function; rest.kind() == Type.Kind.FUNCTION; rest = rest.result()) {
      parameters.add(rest.parameter());
      if (rest.result().equals(result)) {
        return parameters;
      }
    }
    return List.of();
  }

  private Code callExpression(Type type, Scope scope, int size) {
    List<Type> parameters = choices.types();
    Code function = grow.of(Type.function(parameters, type), scope, size / 2);
    return call(function, parameters, type, scope, size / 2);
  }

  private Code call(Code function, List<Type> parameters, Type type, Scope scope, int size) {
    List<Code> arguments = grow.each(parameters, scope, size);
    int split = choices.oneIn(4) ? choices.between(1, arguments.size()) : arguments.size();
    Code first = Code.join(" ", arguments.subList(0, split));
    if (split == arguments.size()) {
      return Code.of(type, "$ $", function, first);
    }
    Code rest = Code.join(" ", arguments.subList(split, arguments.size()));
    return Code.of(type, "Sys.opaque_identity ($ $) $", function, first, rest);
  }

  private Code match(Type type, Scope scope, int size) {
    Type subject =
        choices.oneIn(4) ? Type.tuple(List.of(choices.type(), choices.type())) : choices.type();
    List<Code> cases = choices.several(1, 5, () -> matchCase(subject, type, scope, size / 4));
    if (!choices.oneIn(12)) {
      cases.add(Code.text("\n  | _ -> $", grow.of(type, scope, size / 4)));
    }
    if (choices.oneIn(6)) {
      cases.add(Code.text("\n  | exception _ -> $", grow.of(type, scope, size / 4)));
    }
    Code scrutinee = grow.of(subject, scope, size / 4);
    return Code.of(type, "match ($ : $) with$", scrutinee, subject, Code.join("", cases));
  }

  /** A guard has no effect: OCaml does not say what a change to the matched value would do. */
  private Code matchCase(Type subject, Type type, Scope scope, int size) {
    Patterns patterns = new Patterns(choices);
    String pattern = patterns.of(subject);
    Scope inner = scope.with(patterns.bound());
    Code guard =
        choices.oneIn(5)
            ? Code.text(" when $ < $", grow.of(INT, inner, 1), grow.of(INT, inner, 1))
            : Code.NOTHING;
    return Code.text("\n  | $$ -> $", pattern, guard, grow.of(type, inner, size));
  }

  private @Nullable Code denseSwitch(Type type, Scope scope, int size) {
    if (size < 8) {
      return null;
    }
    List<Code> cases = new ArrayList<>();
    for (int key = choices.between(-3, 2); key < 9; key += choices.between(1, 2)) {
      cases.add(Code.text(" | $ -> $", key, grow.of(type, scope, size / 8)));
    }
    Code key = grow.of(INT, scope, size / 4);
    Code fallback = grow.of(type, scope, 1);
    return Code.of(type, "match $ mod 11 with$ | _ -> $", key, Code.join("", cases), fallback);
  }

  /** One or two functions that count down, calling each other in tail position or not. */
  private @Nullable Code recursion(Type type, Scope scope, int size) {
    if (size < 6) {
      return null;
    }
    List<Type> state = choices.types();
    List<String> group = choices.several(1, 2, () -> choices.fresh("loop"));
    List<Code> functions = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      String next = group.get((i + 1) % group.size());
      functions.add(countdown(group.get(i), next, state, type, scope, size / group.size()));
    }
    return Code.of(
        type,
        "let rec $ in\n  $ ($ land 7) $",
        Code.join("\n  and ", functions),
        choices.oneIn(6) ? "Sys.opaque_identity " + group.get(0) : group.get(0),
        grow.of(INT, scope, 1),
        Code.join(" ", grow.each(state, scope, size / 4)));
  }

  private Code countdown(
      String name, String next, List<Type> state, Type type, Scope scope, int size) {
    Name count = choices.variable(INT);
    List<Name> parameters = state.stream().map(choices::variable).toList();
    Scope inner = scope.with(count).with(parameters);
    Code arguments = Code.join(" ", grow.each(state, inner, size / 2));
    Code step = Code.of(type, "$ ($ - 1) $", next, count, arguments);
    if (choices.oneIn(2)) {
      Name result = choices.variable(type);
      Code after = grow.of(type, inner.with(result), size / 3);
      step = Code.of(type, "let $ = $ in $", result, step, after);
    } else if (choices.oneIn(4)) {
      step = Code.of(type, "try $ with Stop _ -> $", step, grow.of(type, inner, 1));
    }
    Code base = grow.of(type, inner, size / 4);
    String template = "$ $ $ = if $ <= 0 then $ else $";
    return Code.text(template, name, count, grow.binders(parameters), count, base, step);
  }

  private Code localModule(Type type, Scope scope, int size) {
    String module = choices.fresh("M");
    Name member = choices.variable(choices.type());
    Code value = grow.of(member.type(), scope, size / 3);
    Name path = new Name(module + "." + member, member.type());
    Code body = grow.of(type, scope.with(path), size - size / 3);
    return Code.of(
        type, "let module $ = struct let $ = $ end in\n  $", module, member, value, body);
  }
}
