package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.types.core.Mismatch;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Subtyping;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;

/**
 * Infers the types of expressions (Damas and Milner). The type that is expected flows inwards, so
 * that it can choose between labels, make a string a format, and put an error at its cause.
 */
final class Expressions {
  private static final Expected CONDITION =
      Expected.of(Predefined.BOOL_TYPE, Expected.Reason.CONDITION);
  private static final Expected LOOP_BOUND =
      Expected.of(Predefined.INT_TYPE, Expected.Reason.LOOP_BOUND);

  private final Context context;

  Expressions(Context context) {
    this.context = context;
  }

  Typed infer(Expression expression) {
    return check(expression, Expected.of(context.fresh()));
  }

  Typed check(Expression expression, Expected expected) {
    context.place = expression.span();
    context.effort.step();
    return switch (expression.kind()) {
      case VARIABLE -> variable((Expression.Variable) expression, expected);
      case LITERAL -> literal((Expression.Literal) expression, expected);
      case LET -> context.bindings.let((Expression.Let) expression, expected);
      case FUN -> context.functions.fun((Expression.Fun) expression, expected);
      case FUNCTION -> context.functions.function((Expression.Function) expression, expected);
      case APPLY -> context.calls.apply((Expression.Apply) expression, expected);
      case MATCH -> context.functions.match((Expression.Match) expression, expected);
      case TRY -> context.functions.attempt((Expression.Try) expression, expected);
      case TUPLE -> tuple((Expression.Tuple) expression, expected);
      case CONSTRUCT -> context.records.construct((Expression.Construct) expression, expected);
      case VARIANT -> variant((Expression.Variant) expression, expected);
      case LIST_OF -> list((Expression.ListOf) expression, expected);
      case ARRAY_OF -> array((Expression.ArrayOf) expression, expected);
      case RECORD_OF -> context.records.record((Expression.RecordOf) expression, expected, false);
      case GET_FIELD -> context.records.get((Expression.GetField) expression, expected);
      case SET_FIELD -> context.records.set((Expression.SetField) expression, expected);
      case IF -> conditional((Expression.If) expression, expected);
      case WHILE -> whileLoop((Expression.While) expression, expected);
      case FOR -> forLoop((Expression.For) expression, expected);
      case CONSTRAINT -> constraint((Expression.Constraint) expression, expected);
      case COERCE -> coerce((Expression.Coerce) expression, expected);
      case ASSERT -> assertion((Expression.Assert) expression, expected);
      case LAZY -> lazy((Expression.Lazy) expression, expected);
      case LET_OPERATOR ->
          new BindingOperators(context).check((Expression.LetOperator) expression, expected);
      case UNREACHABLE -> new Typed.Unreachable(expected.type(), expression.span());
    };
  }

  /** Checks an expression whose value is dropped, and warns if there is one. */
  Typed statement(Expression expression) {
    Typed typed = infer(expression);
    if (!context.wantsWarnings()) {
      return typed;
    }
    Type head = context.head(typed.type());
    if (head instanceof Type.Arrow && typed instanceof Typed.Apply) {
      context.warn(
          expression.span(),
          "This call is missing arguments, so it does nothing: it has type " + typed.type());
    } else if (!(head instanceof Type.Variable) && !head.is(Predefined.UNIT)) {
      context.warn(
          expression.span(),
          "This value of type " + typed.type() + " is dropped",
          TypeHints.forDropped(expression));
    }
    return typed;
  }

  /** Returns a use of a value by its name, which may be that of an inline record. */
  Typed use(LongName name, Span span) {
    return use(context.names.value(name), span);
  }

  Typed use(Bound bound, Span span) {
    Member.Value value = (Member.Value) bound.member();
    String primitive = value.primitive();
    Type type = context.instantiate(context.earlier.schemeOf(bound));
    if (value.isControl()) {
      return context.control.value(requireNonNull(primitive), type, span);
    }
    return new Typed.Variable(bound.location(), primitive, type, span);
  }

  static Type typeOf(Constant constant) {
    return switch (constant.kind()) {
      case INT -> Predefined.INT_TYPE;
      case INT32 -> Predefined.INT32_TYPE;
      case INT64 -> Predefined.INT64_TYPE;
      case REAL -> Predefined.FLOAT_TYPE;
      case CHAR -> Predefined.CHAR_TYPE;
      case TEXT -> Predefined.STRING_TYPE;
    };
  }

  /**
   * Returns whether list syntax at this type builds the predefined lists, as it nearly always does.
   */
  boolean isListSyntaxStandard(Type type, Span span) {
    Bound cons = context.labels.constructor(LongName.of("::", span), type);
    return context
        .head(((Member.OfConstructor) cons.member()).constructor().owner().generic())
        .is(Predefined.LIST);
  }

  private Typed variable(Expression.Variable variable, Expected expected) {
    Typed typed = use(variable.name(), variable.span());
    if (Records.isInlineRecord(typed.type())) {
      throw Records.escapingInlineRecord(variable.span());
    }
    context.expect(typed.type(), expected, variable);
    return typed;
  }

  private Typed literal(Expression.Literal literal, Expected expected) {
    if (literal.value() instanceof Constant.Text text
        && context.head(expected.type()).is(Predefined.FORMAT6)) {
      Typed format = new FormatTypes(context).check(text.bytes(), literal.span());
      context.expect(format.type(), expected, literal);
      return format;
    }
    Type type = typeOf(literal.value());
    context.expect(type, expected, literal);
    return new Typed.Literal(literal.value(), type, literal.span());
  }

  private Typed tuple(Expression.Tuple tuple, Expected expected) {
    int size = tuple.elements().size();
    Type known = context.head(expected.type());
    boolean fits = known instanceof Type.Tuple && known.parts().size() == size;
    List<Type> types = fits ? known.parts() : context.fresh(size);
    List<Typed> elements = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      elements.add(check(tuple.elements().get(i), expected.part(types.get(i))));
    }
    Type type = fits ? known : new Type.Tuple(types);
    context.expect(type, fits ? Expected.of(known) : expected, tuple);
    return new Typed.Tuple(elements, expected.type(), tuple.span());
  }

  private Typed variant(Expression.Variant variant, Expected expected) {
    context.labels.noteTag(variant.tag(), variant.span());
    Typed argument = null;
    if (variant.argument() != null) {
      Tag known =
          context.head(expected.type()) instanceof Type.Variants row
              ? row.tags().get(variant.tag())
              : null;
      Type content =
          known != null && known.present() && !known.constant()
              ? known.arguments().get(0)
              : context.fresh();
      argument =
          context.calls.argument(
              variant.argument(),
              new Expected(content, Expected.Reason.CONSTRUCTOR, null, "`" + variant.tag()));
    }
    SortedMap<String, Tag> tags = new TreeMap<>();
    tags.put(variant.tag(), Tag.of(true, argument == null ? null : argument.type()));
    int level = Math.max(context.level, argument == null ? Type.GROUND : argument.type().level());
    context.expect(new Type.Variants(level, tags, false), expected, variant);
    return new Typed.Variant(variant.tag(), argument, expected.type(), variant.span());
  }

  private Typed list(Expression.ListOf list, Expected expected) {
    if (!isListSyntaxStandard(expected.type(), list.span())) {
      return check(ListSyntax.expand(list), expected);
    }
    Type element = content(Predefined.LIST, expected);
    List<Typed> elements = elements(list.elements(), element, expected);
    Type type = Predefined.LIST.apply(element);
    Typed tail =
        list.tail() == null
            ? null
            : check(list.tail(), Expected.of(type, Expected.Reason.LIST_TAIL));
    context.expect(type, expected, list);
    return new Typed.ListOf(elements, tail, expected.type(), list.span());
  }

  private Typed array(Expression.ArrayOf array, Expected expected) {
    Type element = content(Predefined.ARRAY, expected);
    List<Typed> elements = elements(array.elements(), element, expected);
    context.expect(Predefined.ARRAY.apply(element), expected, array);
    return new Typed.ArrayOf(elements, expected.type(), array.span());
  }

  /** Returns what the expected container holds. If none is expected, the error comes later. */
  private Type content(TypeConstructor container, Expected expected) {
    Type known = context.head(expected.type());
    return known.is(container) ? known.parts().get(0) : context.fresh();
  }

  private List<Typed> elements(List<Expression> written, Type element, Expected expected) {
    boolean unknown = element.resolve() instanceof Type.Variable;
    Expected first = expected.part(element);
    Expected later = unknown ? Expected.of(element, Expected.Reason.LATER_ELEMENT) : first;
    List<Typed> elements = new ArrayList<>(written.size());
    for (Expression expression : written) {
      elements.add(context.calls.argument(expression, elements.isEmpty() ? first : later));
    }
    return elements;
  }

  private Typed conditional(Expression.If conditional, Expected expected) {
    Expression otherwise = conditional.otherwise();
    Expected first =
        otherwise == null
            ? Expected.of(Predefined.UNIT_TYPE, Expected.Reason.IF_WITHOUT_ELSE)
            : expected;
    Expected later = first.afterFirst(Expected.Reason.LATER_BRANCH);
    List<Typed.Branch> branches = new ArrayList<>();
    for (Expression.Branch branch : conditional.branches()) {
      Typed test = check(branch.test(), CONDITION);
      branches.add(
          new Typed.Branch(test, check(branch.then(), branches.isEmpty() ? first : later)));
    }
    if (otherwise == null) {
      context.expect(Predefined.UNIT_TYPE, expected, conditional);
    }
    return new Typed.If(
        branches,
        otherwise == null ? null : check(otherwise, later),
        expected.type(),
        conditional.span());
  }

  private Typed whileLoop(Expression.While loop, Expected expected) {
    Typed test = check(loop.test(), CONDITION);
    Typed body = statement(loop.body());
    context.expect(Predefined.UNIT_TYPE, expected, loop);
    return new Typed.While(test, body, Predefined.UNIT_TYPE, loop.span());
  }

  private Typed forLoop(Expression.For loop, Expected expected) {
    Typed first = check(loop.first(), LOOP_BOUND);
    Typed last = check(loop.last(), LOOP_BOUND);
    if (!(loop.counter() instanceof Pattern.Variable || loop.counter() instanceof Pattern.Any)) {
      throw new CompileException(
          loop.counter().span(), "The counter of a for loop must be a name or _");
    }
    Ident counter =
        new Ident(loop.counter() instanceof Pattern.Variable variable ? variable.name() : "_");
    int mark = context.environment.mark();
    context.environment.addValue(counter, Predefined.INT_TYPE);
    Typed body = statement(loop.body());
    context.environment.restore(mark);
    context.expect(Predefined.UNIT_TYPE, expected, loop);
    return new Typed.For(
        counter, first, last, loop.upward(), body, Predefined.UNIT_TYPE, loop.span());
  }

  private Typed constraint(Expression.Constraint constraint, Expected expected) {
    Type declared = context.types.translate(constraint.type());
    Typed typed =
        context.calls.argument(
            constraint.expression(), Expected.of(declared, Expected.Reason.ANNOTATION));
    context.expect(declared, expected, constraint);
    return retyped(typed, declared);
  }

  private Typed coerce(Expression.Coerce coerce, Expected expected) {
    Type source = coerce.from() == null ? context.fresh() : context.types.translate(coerce.from());
    Type target = context.types.translate(coerce.to());
    Typed typed = check(coerce.expression(), Expected.of(source, Expected.Reason.ANNOTATION));
    context.place = coerce.span();
    try {
      Subtyping.coerce(source, target, context.unifier, context.effort);
    } catch (Mismatch mismatch) {
      throw new TypeErrors(context, mismatch)
          .between(
              coerce.span(),
              "This expression has type %s, which is not a subtype of %s",
              source,
              target);
    }
    context.expect(target, expected, coerce);
    return new Typed.Let(List.of(), typed, target, coerce.span());
  }

  /** Keeps the name that an annotation gives a variable's type, for messages and signatures. */
  private static Typed retyped(Typed typed, Type declared) {
    return typed instanceof Typed.Variable variable && variable.primitive() == null
        ? new Typed.Variable(variable.address(), null, declared, variable.span())
        : typed;
  }

  private Typed assertion(Expression.Assert assertion, Expected expected) {
    Typed test = check(assertion.test(), CONDITION);
    if (!(test instanceof Typed.Construct construct
        && construct.constructor().name().equals("false"))) {
      context.expect(Predefined.UNIT_TYPE, expected, assertion);
    }
    return new Typed.Assert(test, expected.type(), assertion.span());
  }

  private Typed lazy(Expression.Lazy lazy, Expected expected) {
    Type content = content(Predefined.LAZY, expected);
    Typed body = check(lazy.body(), expected.part(content));
    context.expect(Predefined.LAZY.apply(content), expected, lazy);
    return new Typed.Lazy(body, expected.type(), lazy.span());
  }
}
