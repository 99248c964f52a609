package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.types.core.Mismatch;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.core.TypePrinter;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.Address;

/** Recognises the usual slips behind an expression of the wrong type, and says how to mend them. */
final class TypeHints {
  private static final Set<String> INT_OPERATORS = Set.of("+", "-", "*", "/", "~-");
  private static final Set<String> FLOAT_OPERATORS = Set.of("+.", "-.", "*.", "/.", "~-.");
  private static final Map<String, String> CONVERSIONS =
      Map.of(
          "int float", "float_of_int",
          "float int", "int_of_float",
          "int string", "string_of_int",
          "float string", "string_of_float",
          "bool string", "string_of_bool",
          "string int", "int_of_string",
          "string float", "float_of_string",
          "char int", "Char.code",
          "char string", "String.make 1",
          "bytes string", "Bytes.to_string");
  private static final Map<String, String> FORMATS =
      Map.of(
          "int", "%d", "float", "%f", "string", "%s", "char", "%c", "bool", "%b", "int32", "%ld",
          "int64", "%Ld");
  private static final Map<String, String> MODULES =
      Map.of(
          "string", "String", "list", "List", "array", "Array", "option", "Option", "bytes",
          "Bytes", "float", "Float", "int", "Int");

  private final Context context;
  private final Expression expression;
  private final Type actual;
  private final Type wanted;
  private final Expected expected;
  private final Mismatch mismatch;
  private final Expression.@Nullable Apply call;

  TypeHints(
      Context context, Expression expression, Type actual, Expected expected, Mismatch mismatch) {
    this.context = context;
    this.expression = expression;
    this.actual = actual.head();
    this.wanted = expected.type().head();
    this.expected = expected;
    this.mismatch = mismatch;
    this.call = expected.reason() == Expected.Reason.ARGUMENT ? expected.call() : null;
  }

  /** Returns the hint for a statement whose value is not unit. */
  static String forDropped(Expression statement) {
    return operatorOf(statement).equals("=")
        ? "= compares. Assign to a ref with := and to a mutable field or an element with <-."
        : "If that is meant, write: ignore (...)";
  }

  /** Returns the hint for {@code s.length}, where the library has {@code String.length}. */
  static List<String> forMethodCall(Context context, Type head, String field) {
    String module =
        head instanceof Type.Named named ? MODULES.get(named.constructor().qualifiedName()) : null;
    Signature signature = module == null ? null : context.library.signature(module);
    if (signature != null && signature.find(Namespace.VALUE, field) != null) {
      return List.of("There are no methods. Call the function: " + module + "." + field + " ...");
    }
    if (head instanceof Type.Named named
        && named.constructor().origin() == TypeConstructor.Origin.OPEN_INPUT) {
      return List.of(
          "An earlier script took this from the host, and kept only the fields that it read. Read the field from the input itself.");
    }
    return head.is(Predefined.OPTION)
        ? List.of("An option may be None. Match it first, and read the field under Some.")
        : List.of();
  }

  /** Returns what an earlier definition may have to do with it, and then the likeliest slip. */
  List<String> find() {
    List<String> hints = new ArrayList<>();
    addFirst(List.of(this::missingRec, this::weak), hints);
    addFirst(
        List.of(
            this::operator,
            this::precedence,
            this::comma,
            this::order,
            this::format,
            this::function,
            this::unit,
            this::reference,
            this::option,
            this::literal,
            this::conversion,
            this::list),
        hints);
    return hints;
  }

  private static void addFirst(List<Supplier<@Nullable String>> slips, List<String> hints) {
    for (Supplier<@Nullable String> slip : slips) {
      String hint = slip.get();
      if (hint != null) {
        hints.add(hint);
        return;
      }
    }
  }

  private static String operatorOf(@Nullable Expression expression) {
    return expression instanceof Expression.Apply apply && apply.operator()
        ? CallErrors.nameOf(apply)
        : "";
  }

  private @Nullable String operator() {
    String outer = operatorOf(call);
    String own = operatorOf(expression);
    if (INT_OPERATORS.contains(outer) && actual.is(Predefined.FLOAT)) {
      return forFloats(outer);
    }
    if (INT_OPERATORS.contains(own) && wanted.is(Predefined.FLOAT)) {
      return forFloats(own) + " Or convert the result with float_of_int.";
    }
    if (FLOAT_OPERATORS.contains(outer)
        && actual.is(Predefined.INT)
        && !(expression instanceof Expression.Literal)) {
      return "Convert it with float_of_int, or use "
          + outer.replace(".", "").replace("~", "")
          + " if both operands are ints.";
    }
    if (outer.equals("+") && (actual.is(Predefined.STRING) || actual.is(Predefined.LIST))) {
      return actual.is(Predefined.STRING)
          ? "Join strings with ^, not +."
          : "Join lists with @, not +.";
    }
    if (outer.equals("mod") && actual.is(Predefined.FLOAT)) {
      return "mod is for ints. For floats use Float.rem.";
    }
    if (outer.equals("!") && actual.is(Predefined.BOOL)) {
      return "! reads a ref. Negate a bool with not.";
    }
    if (own.equals("=") && wanted.is(Predefined.UNIT)) {
      return forDropped(expression);
    }
    if (outer.equals("Array.get")
        && (actual.is(Predefined.STRING) || actual.is(Predefined.LIST))
        && wanted.is(Predefined.ARRAY)) {
      return actual.is(Predefined.STRING)
          ? "Index a string with s.[i]."
          : "Index a list with List.nth l i.";
    }
    if (INT_OPERATORS.contains(outer)
        && actual instanceof Type.Named named
        && named.constructor().qualifiedName().equals("Decimal.t")) {
      return "The operator is for ints. For decimals use Decimal.add, Decimal.sub and Decimal.mul.";
    }
    return null;
  }

  private static String forFloats(String operator) {
    String symbol = operator.replace("~", "");
    return symbol + " is for ints. For floats write " + symbol + ". with a dot.";
  }

  private @Nullable String precedence() {
    String outer = operatorOf(call);
    if (outer.isEmpty()
        || !actual.is(Predefined.UNIT)
        || !(expression instanceof Expression.Apply inner)
        || inner.operator()) {
      return null;
    }
    return "A call binds more tightly than "
        + outer
        + ". To pass the whole result, write: "
        + CallErrors.nameOf(inner)
        + " (... "
        + outer
        + " ...)";
  }

  private @Nullable String order() {
    if (call == null
        || call.operator()
        || !(wanted instanceof Type.Arrow)
        || actual instanceof Type.Arrow) {
      return null;
    }
    for (Expression.Argument other : call.arguments()) {
      if (other.value() instanceof Expression.Fun || other.value() instanceof Expression.Function) {
        return "Are the arguments in the wrong order? The function goes here.";
      }
    }
    return null;
  }

  private @Nullable String format() {
    String conversion = actual instanceof Type.Named ? FORMATS.get(actual.toString()) : null;
    boolean printing =
        call != null
            && CallErrors.nameOf(call).endsWith("printf")
            && !wanted.is(Predefined.FORMAT6);
    return printing && conversion != null
        ? "The format decides the type. This one is printed by " + conversion + "."
        : null;
  }

  private @Nullable String comma() {
    if (expression instanceof Expression.Tuple tuple && !(wanted instanceof Type.Tuple)) {
      if (isBetweenBrackets(tuple.span())) {
        return "The elements of a list or an array are separated by ; and a comma makes a tuple.";
      }
      if (call != null && !call.operator()) {
        return "Arguments are separated by spaces, with no parentheses or commas: "
            + CallErrors.nameOf(call)
            + " "
            + placeholders(tuple.elements().size());
      }
    }
    if (isLonelyTuple(expression)
        || (isListOfTuples(actual) != isListOfTuples(wanted)
            && actual.is(Predefined.LIST)
            && wanted.is(Predefined.LIST))) {
      return "The elements of a list or an array are separated by ; and a comma makes a tuple.";
    }
    if (actual instanceof Type.Arrow
        && expression instanceof Expression.Apply partial
        && partial.arguments().size() == 1
        && partial.arguments().get(0).value() instanceof Expression.Tuple tuple) {
      return "Arguments are separated by spaces, with no parentheses or commas: "
          + CallErrors.nameOf(partial)
          + " "
          + placeholders(tuple.elements().size());
    }
    if (wanted instanceof Type.Tuple
        && call != null
        && !call.operator()
        && !(actual instanceof Type.Tuple)) {
      return CallErrors.nameOf(call)
          + " takes a tuple here: ("
          + placeholders(wanted.parts().size()).replace(" ", ", ")
          + ")";
    }
    return null;
  }

  private static boolean isLonelyTuple(@Nullable Expression container) {
    List<Expression> elements =
        container instanceof Expression.ListOf list && list.tail() == null
            ? list.elements()
            : container instanceof Expression.ArrayOf array ? array.elements() : List.of();
    return elements.size() == 1 && elements.get(0) instanceof Expression.Tuple;
  }

  private static boolean isBetweenBrackets(Span tuple) {
    String text = tuple.source().text();
    String before = text.substring(0, tuple.start()).stripTrailing();
    String after = text.substring(tuple.end()).stripLeading();
    return (before.endsWith("[") && after.startsWith("]"))
        || (before.endsWith("[|") && after.startsWith("|]"));
  }

  private static boolean isListOfTuples(Type type) {
    return type.is(Predefined.LIST) && type.parts().get(0).head() instanceof Type.Tuple;
  }

  private static String placeholders(int count) {
    return count <= 4 ? "a b c d".substring(0, 2 * count - 1) : "a b c ...";
  }

  /** A function that calls an older one of its own name most likely meant to call itself. */
  private @Nullable String missingRec() {
    Expression.Apply suspect =
        expression instanceof Expression.Apply own
                && context.bindings.isFunctionBeingDefined(CallErrors.nameOf(own))
            ? own
            : call;
    String name = suspect == null ? "" : CallErrors.nameOf(suspect);
    return context.bindings.isFunctionBeingDefined(name)
        ? "This " + name + " is an earlier one. " + NameHints.missingRec(name)
        : null;
  }

  private @Nullable String function() {
    if (!(actual instanceof Type.Arrow arrow)
        || wanted instanceof Type.Arrow
        || expression instanceof Expression.Fun
        || expression instanceof Expression.Function) {
      return null;
    }
    if (operatorOf(call).equals("-")
        && CallErrors.positionOf(requireNonNull(call), expression) == 0) {
      return "A negative argument needs parentheses: f (-1)";
    }
    if (expression instanceof Expression.Variable variable
        && context.names.libraryUses().containsKey(variable.name().toString())
        && context.host.allowsUndeclaredInputs()
        && !context.host.binds(variable.name().name())) {
      return variable.name()
          + " is a function of the library. Give it its arguments, or read an input of that name with Host.get \""
          + variable.name()
          + "\".";
    }
    if (arrow.parameter().is(Predefined.UNIT)) {
      return "It is a function. Call it by adding ().";
    }
    TypePrinter printer = new TypePrinter();
    List<String> missing = new ArrayList<>();
    for (Type rest = arrow;
        rest.head() instanceof Type.Arrow next && missing.size() < 10;
        rest = next.result()) {
      if (!next.label().isOptional()) {
        missing.add(
            (next.label().isNone() ? "" : next.label().name() + ":")
                + printer.printArgument(next.parameter()));
      }
    }
    if (missing.isEmpty()) {
      return "Optional arguments take their defaults only when an argument without a label follows them.";
    }
    return (missing.size() == 1
            ? "An argument is missing, of type "
            : missing.size() + " arguments are missing, of types ")
        + Wording.list(missing)
        + ".";
  }

  private @Nullable String unit() {
    if (expected.reason() == Expected.Reason.IF_WITHOUT_ELSE
        || (expression instanceof Expression.If conditional && conditional.otherwise() == null)) {
      return "An if without else gives (). Add an else branch for the value when the test is false.";
    }
    if (wanted instanceof Type.Arrow arrow
        && arrow.parameter().is(Predefined.UNIT)
        && !(actual instanceof Type.Arrow)) {
      return "Delay it as a function: fun () -> ...";
    }
    if (expected.reason() == Expected.Reason.CONDITION && actual.is(Predefined.INT)) {
      return "A number is not true or false. Compare it: n <> 0";
    }
    return wanted.is(Predefined.UNIT) && call == null && expression instanceof Expression.Apply
        ? "To drop the result, write: ignore (...)"
        : null;
  }

  private @Nullable String reference() {
    if (isRef(actual) && !isRef(wanted)) {
      return "It is a ref. Read its content with !"
          + (expression instanceof Expression.Variable variable ? variable.name() : "(...)")
          + ".";
    }
    return isRef(wanted) && !isRef(actual)
        ? "It is not a ref. A variable that changes is made with ref: let x = ref 0"
        : null;
  }

  private static boolean isRef(Type type) {
    return type instanceof Type.Named named && named.constructor().qualifiedName().equals("ref");
  }

  private @Nullable String option() {
    if (actual.is(Predefined.OPTION)
        && !wanted.is(Predefined.OPTION)
        && !(expression instanceof Expression.Construct)) {
      return "An option may be None. Match it, or give a default: Option.value x ~default:...";
    }
    return wanted.is(Predefined.OPTION) && !actual.is(Predefined.OPTION)
        ? "Wrap it in an option: Some (...)"
        : null;
  }

  private @Nullable String literal() {
    if (wanted.is(Predefined.FORMAT6) && actual.is(Predefined.STRING)) {
      return "A format must be a literal. To print a string, use the format \"%s\".";
    }
    Constant value = expression instanceof Expression.Literal literal ? literal.value() : null;
    if (value instanceof Constant.Int number
        && (wanted.is(Predefined.FLOAT)
            || wanted.is(Predefined.INT32)
            || wanted.is(Predefined.INT64))) {
      return "Write it as "
          + number.value()
          + (wanted.is(Predefined.FLOAT) ? ".0" : wanted.is(Predefined.INT32) ? "l" : "L")
          + ".";
    }
    if (value instanceof Constant.Text text
        && text.bytes().length() == 1
        && wanted.is(Predefined.CHAR)) {
      return "A char is written in single quotes.";
    }
    return value instanceof Constant.Char && wanted.is(Predefined.STRING)
        ? "A string is written in double quotes."
        : null;
  }

  private @Nullable String conversion() {
    String function =
        actual instanceof Type.Named && wanted instanceof Type.Named
            ? CONVERSIONS.get(actual + " " + wanted)
            : null;
    if (actual.is(Predefined.LIST) && wanted.is(Predefined.ARRAY)) {
      function = "Array.of_list";
    } else if (actual.is(Predefined.ARRAY) && wanted.is(Predefined.LIST)) {
      function = "Array.to_list";
    }
    return function == null
        ? null
        : "Nothing is converted by itself. Convert it with " + function + ".";
  }

  private @Nullable String list() {
    if (expected.reason() == Expected.Reason.LIST_TAIL
        || (operatorOf(call).equals("@") && !actual.is(Predefined.LIST))) {
      return ":: puts one element before a list, and @ joins two lists. To add at the end, write: l @ [x]";
    }
    return mismatch.reason() == Mismatch.Reason.CYCLE
        ? "This often comes from a missing or extra argument, or from mixing up :: and @."
        : null;
  }

  /** A value that was computed by a call has one type, which its first use has decided. */
  private @Nullable String weak() {
    if (call == null
        || !(call.function() instanceof Expression.Variable variable)
        || variable.name().isQualified()) {
      return null;
    }
    Bound function =
        context.environment.find(Namespace.VALUE, variable.name().name(), context.effort);
    boolean restricted =
        function != null
            && function.address() instanceof Address.Local local
            && context.bindings.isRestricted(local.ident());
    return restricted
        ? variable.name()
            + " is the result of a call, so it is not polymorphic, and its first use fixed its type. Give its definition a parameter."
        : null;
  }
}
