package org.minicaml.compiler.translate;

import static java.util.Objects.requireNonNull;
import static org.minicaml.compiler.lambda.ValueKind.ANY;
import static org.minicaml.compiler.lambda.ValueKind.NOT_FLOAT;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Site;

/** Translates the expressions that make values, which are laid out as OCaml lays them out. */
final class Data {
  // The states of a suspension, as lazy.ml declares them.
  private static final Lambda SUSPENDED = new Lambda.Int(0);
  private static final Lambda DONE = new Lambda.Int(2);

  private Data() {}

  static Lambda constant(Constant constant) {
    return switch (constant.kind()) {
      case INT -> new Lambda.Int(((Constant.Int) constant).value());
      case INT32 -> new Lambda.BoxedInt(Layout.INT32, ((Constant.Int32) constant).value());
      case INT64 -> new Lambda.BoxedInt(Layout.INT64, ((Constant.Int64) constant).value());
      case REAL -> new Lambda.Real(((Constant.Real) constant).value());
      case CHAR -> new Lambda.Int(((Constant.Char) constant).code());
      case TEXT -> new Lambda.Text(((Constant.Text) constant).bytes());
    };
  }

  static Lambda tuple(Typed.Tuple tuple, Context context) {
    return new Lambda.Block(
        0, false, Expressions.translateAll(tuple.elements(), context), context.site(tuple.span()));
  }

  static Lambda construct(Typed.Construct construct, Context context) {
    Constructor constructor = construct.constructor();
    if (construct.arguments().isEmpty() && !constructor.isException()) {
      return new Lambda.Int(constructor.tag());
    }
    if (constructor.inlineRecord() != null) {
      Typed argument = construct.arguments().get(0);
      return argument instanceof Typed.RecordOf record
          ? Records.make(record, construct, context)
          : Expressions.translate(argument, context);
    }
    return constructed(
        construct, Expressions.translateAll(construct.arguments(), context), false, context);
  }

  /** Returns the block of a constructor or exception that has these fields. */
  static Lambda constructed(
      Typed.Construct construct, List<Lambda> fields, boolean mutable, Context context) {
    Site site = context.site(construct.span());
    return construct.constructor().isException()
        ? Exceptions.make(
            Exceptions.nameAt(requireNonNull(construct.exception()), context),
            fields,
            mutable,
            site)
        : new Lambda.Block(construct.constructor().tag(), mutable, fields, site);
  }

  static Lambda variant(Typed.Variant variant, Context context) {
    Lambda hash = new Lambda.Int(Tag.hash(variant.tag()));
    if (variant.argument() == null) {
      return hash;
    }
    return new Lambda.Block(
        0,
        false,
        List.of(hash, Expressions.translate(variant.argument(), context)),
        context.site(variant.span()));
  }

  /** Makes the cells from the last to the first, one definition each, so that nothing nests. */
  static Lambda list(Typed.ListOf list, Context context) {
    List<Lambda> elements = Expressions.translateAll(list.elements(), context);
    Lambda cells =
        list.tail() == null ? new Lambda.Int(0) : Expressions.translate(list.tail(), context);
    Site site = context.site(list.span());
    List<Definition> names = new ArrayList<>();
    for (int i = elements.size() - 1; i >= 0; i--) {
      Lambda tail = i == elements.size() - 1 ? cells : Terms.name(cells, NOT_FLOAT, names);
      cells = new Lambda.Block(0, false, List.of(elements.get(i), tail), site);
    }
    return Terms.let(names, cells);
  }

  static Lambda array(Typed.ArrayOf array, Context context) {
    List<Lambda> elements = Expressions.translateAll(array.elements(), context);
    Site site = context.site(array.span());
    if (elements.isEmpty()) {
      return new Lambda.Block(0, false, elements, site);
    }
    return switch (Shape.kindOf(array.elements().get(0).type())) {
      case FLOAT -> new Lambda.Block(Layout.FLOAT_ARRAY, true, elements, site);
      case INT, NOT_FLOAT -> new Lambda.Block(0, true, elements, site);
      case ANY -> arrayOfAnything(elements, site);
    };
  }

  /** Only the first element can tell whether the array is flat. */
  private static Lambda arrayOfAnything(List<Lambda> terms, Site site) {
    List<Definition> steps = new ArrayList<>();
    List<Lambda> elements = Terms.nameAll(terms, steps);
    List<Lambda> operands = List.of(new Lambda.Int(elements.size()), elements.get(0));
    Lambda array =
        Terms.name(
            new Lambda.Prim(Primitive.ARRAY_MAKE, operands, NOT_FLOAT, site), NOT_FLOAT, steps);
    for (int i = 1; i < elements.size(); i++) {
      steps.add(
          new Lambda.Bind(
              null,
              new Lambda.Prim(
                  Primitive.ARRAY_SET,
                  List.of(array, new Lambda.Int(i), elements.get(i)),
                  ANY,
                  site)));
    }
    return Terms.let(steps, array);
  }

  static Lambda lazy(Typed.Lazy lazy, Context context) {
    Site site = context.site(lazy.span());
    Lambda body = Expressions.translate(lazy.body(), context);
    if (isEvaluated(lazy.body())) {
      return new Lambda.Block(Layout.LAZY, true, List.of(DONE, body), site);
    }
    Lambda thunk =
        new Lambda.Function(
            context.function(),
            List.of(new Variable("unit", ValueKind.INT)),
            Shape.kindOf(lazy.body().type()),
            body,
            site);
    return new Lambda.Block(Layout.LAZY, true, List.of(SUSPENDED, thunk), site);
  }

  /** Returns whether {@code lazy} of an expression has nothing to put off. */
  static boolean isEvaluated(Typed expression) {
    return expression instanceof Typed.Variable
        || expression instanceof Typed.Literal
        || Functions.isFunction(expression)
        || (expression instanceof Typed.Construct construct && construct.arguments().isEmpty());
  }
}
