package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.runtime.program.Site;

/**
 * One use of {@code shift} or {@code reset}. A reset carries its {@link AnswerType}, and a shift
 * has {@code control.ml} compare its own with that before it captures anything.
 */
final class Control implements Inline {
  private static final String MODULE = "Control";

  private final Typed.Control use;
  private final Context context;
  private final Site site;
  private final Shape result;

  Control(Typed.Control use, Context context, Site site) {
    this.use = use;
    this.context = context;
    this.site = site;
    this.result =
        use.type().head() instanceof Type.Arrow arrow ? Shape.of(arrow.result()) : Shape.UNKNOWN;
  }

  @Override
  public List<Shape> shapes() {
    return List.of(Shape.OTHER, result);
  }

  @Override
  public Lambda call(List<Lambda> operands) {
    AnswerType answer = new AnswerType(use);
    context.effort().spend(answer.size(), use.span());
    Lambda token = token(answer.code(), use.answer().toString(), site);
    if (!use.shift()) {
      return reset(token, operands.get(0), result.kind(), site);
    }
    Lambda check =
        answer.isWildcard()
            ? context.links().call(MODULE, "require_reset", ValueKind.INT, site, Lambda.UNIT)
            : context
                .links()
                .call(
                    MODULE,
                    answer.hasWildcards() ? "require_instance" : "require_same",
                    ValueKind.INT,
                    site,
                    token);
    return shift(check, operands.get(0), result.kind(), site);
  }

  /** A {@code reset} that was reached through a signature, and so may have any answer type. */
  static Lambda resetOfAnyType(Lambda thunk, ValueKind result, Site site) {
    return reset(token(AnswerType.VARYING_RESET, "'r", site), thunk, result, site);
  }

  /** A {@code shift} that was reached through a signature, and so fits no reset. */
  static Lambda shiftOfAnyType(Lambda body, Links links, ValueKind result, Site site) {
    Lambda check =
        links.call(
            MODULE,
            "require_same",
            ValueKind.INT,
            site,
            token(AnswerType.VARYING_SHIFT, "'r", site));
    return shift(check, body, result, site);
  }

  private static Lambda token(String code, String text, Site site) {
    return new Lambda.Block(0, false, List.of(new Lambda.Text(code), Exceptions.text(text)), site);
  }

  private static Lambda reset(Lambda token, Lambda thunk, ValueKind result, Site site) {
    return new Lambda.Prim(Primitive.RESET, List.of(token, thunk), result, site);
  }

  private static Lambda shift(Lambda check, Lambda operand, ValueKind result, Site site) {
    List<Definition> steps = new ArrayList<>();
    // A function is made after the check, where the optimiser finds it beside the shift.
    Lambda body =
        operand instanceof Lambda.Function
            ? operand
            : Terms.name(operand, ValueKind.NOT_FLOAT, steps);
    steps.add(new Lambda.Bind(null, check));
    return Terms.let(steps, new Lambda.Prim(Primitive.SHIFT, List.of(body), result, site));
  }
}
