package org.minicaml.conformance.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.conformance.generator.Scope.Name;

/** {@code shift}, {@code reset} and {@code escape}, always at the right answer type. */
record ControlForms(Expressions grow, Choices choices) {

  void register() {
    grow.always(1, this::shift);
    grow.sometimes(2, this::shift);
    grow.sometimes(1, this::sharedReference);
    grow.sometimes(1, this::reset);
    grow.sometimes(1, this::escape);
    grow.sometimes(1, this::reenter);
  }

  private @Nullable Code reset(Type type, Scope scope, int size) {
    boolean same = type.equals(scope.answer());
    if (!same && !type.isData()) {
      return null;
    }
    Code body = grow.of(type, same ? scope : scope.answering(type), size);
    return Code.of(type, "reset (fun () -> ($ : $))", body, type);
  }

  private @Nullable Code shift(Type type, Scope scope, int size) {
    Type answer = scope.answer();
    if (answer == null) {
      return null;
    }
    Name k = new Name(choices.fresh("k"), type.to(answer));
    Code body = shiftBody(k, scope.with(k), size);
    return Code.of(type, "shift (fun ($ : $) ->\n  $)", k, k.type(), body);
  }

  /** Left to chance, most bodies would drop the continuation, and with it most of the program. */
  private Code shiftBody(Name k, Scope scope, int size) {
    Type answer = k.type().result();
    Code resume = Code.of(answer, "$ $", k, grow.of(k.type().parameter(), scope, size / 2));
    Name first = choices.variable(answer);
    List<Name> cells = scope.where(k.type().in(Type.Kind.REF)::equals);
    return switch (choices.between(0, 5)) {
      case 0 -> grow.of(answer, scope, size);
      case 1 -> {
        Code again = grow.of(k.type().parameter(), scope.with(first), size / 2);
        yield Code.of(answer, "let $ = $ in $ $", first, resume, k, again);
      }
      case 2, 3 -> {
        Code after = grow.of(answer, scope.with(first), size / 2);
        yield Code.of(answer, "let $ = $ in $", first, resume, after);
      }
      default ->
          cells.isEmpty() ? resume : Code.of(answer, "$ := $; $", choices.oneOf(cells), k, resume);
    };
  }

  /** A local reference must stay one cell for a continuation that runs twice, called from afar. */
  private @Nullable Code sharedReference(Type type, Scope scope, int size) {
    if (scope.answer() == null) {
      return null;
    }
    Name cell = choices.variable(Type.INT.in(Type.Kind.REF));
    String twice = "fun () -> shift (fun k -> ignore (k ()); k ())";
    return Code.of(
        type,
        "let $ = ref $ in $ ($) (); incr $; note !$;\n  $",
        cell,
        grow.of(Type.INT, scope, 1),
        choices.oneOf("", "Sys.opaque_identity", "twice"),
        twice,
        cell,
        cell,
        grow.of(type, scope.with(cell), size - 1));
  }

  private Code escape(Type type, Scope scope, int size) {
    Name out = new Name(choices.fresh("out"), type.to(choices.type()));
    Code body = grow.of(type, scope.with(out), size);
    return Code.of(type, "escape (fun ($ : $) ->\n  $)", out, out.type(), body);
  }

  /** Calls an escape function once more after it has returned. */
  private Code reenter(Type type, Scope scope, int size) {
    String saved = choices.fresh("saved");
    Name value = choices.variable(choices.type());
    Scope inner = scope.with(value);
    return Code.of(
        type,
        "let $ = ref None in let $ = escape (fun k -> $ := Some k; $) in\n"
            + "  let result = $ in match !$ with Some k -> $ := None; k $ | None -> result",
        saved,
        value,
        saved,
        grow.of(value.type(), scope, size / 4),
        grow.of(type, inner, size / 2),
        saved,
        saved,
        grow.of(value.type(), inner, size / 4));
  }
}
