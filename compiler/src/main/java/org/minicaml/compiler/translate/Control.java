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
    Lambda token =
        new Lambda.Block(
            0,
            false,
            List.of(new Lambda.Text(answer.code()), Exceptions.text(use.answer().toString())),
            site);
    if (!use.shift()) {
      return new Lambda.Prim(Primitive.RESET, List.of(token, operands.get(0)), result.kind(), site);
    }
    List<Definition> steps = new ArrayList<>();
    // A function is made after the check, where the optimiser finds it beside the shift.
    Lambda body =
        operands.get(0) instanceof Lambda.Function
            ? operands.get(0)
            : Terms.name(operands.get(0), ValueKind.NOT_FLOAT, steps);
    String check =
        answer.isWildcard()
            ? "require_reset"
            : answer.hasWildcards() ? "require_instance" : "require_same";
    steps.add(
        new Lambda.Bind(
            null,
            context
                .links()
                .call(
                    "Control",
                    check,
                    ValueKind.INT,
                    site,
                    answer.isWildcard() ? Lambda.UNIT : token)));
    return Terms.let(steps, new Lambda.Prim(Primitive.SHIFT, List.of(body), result.kind(), site));
  }
}
