package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Mismatch;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.core.TypePrinter;
import org.minicaml.compiler.types.host.Spelling;

/** Words a failed unification: what was found, what was expected and why, and how to mend it. */
final class TypeErrors {
  /** Types longer than this together go on lines of their own. */
  private static final int ONE_LINE = 50;

  private final Context context;
  private final Mismatch mismatch;
  private final TypePrinter printer = new TypePrinter();

  TypeErrors(Context context, Mismatch mismatch) {
    this.context = context;
    this.mismatch = mismatch;
  }

  static CompileException constructorArity(Constructor constructor, int given, Span span) {
    int arity = constructor.arguments().size();
    String message =
        "The constructor "
            + constructor
            + " takes "
            + Wording.count(arity, "argument")
            + ", but is given "
            + (given == 0 ? "none" : given);
    if (arity == 0) {
      return new CompileException(span, message);
    }
    String shape =
        arity == 1 ? "_" : "(" + String.join(", ", Collections.nCopies(arity, "_")) + ")";
    String hint =
        "Write it as "
            + constructor
            + " "
            + shape
            + (given == 0 ? ", in parentheses if it is an argument itself." : ".");
    return new CompileException(span, message, hint);
  }

  CompileException inExpression(Expression expression, Type actual, Expected expected) {
    CompileException unbound = unboundField();
    if (unbound != null) {
      return unbound;
    }
    if (expression instanceof Expression.Literal
        && actual.is(Predefined.FORMAT6)
        && expected.reason() == Expected.Reason.ARGUMENT) {
      CallErrors.checkFormatArguments(requireNonNull(expected.call()), expression, actual);
    }
    String because = because(expected, expression);
    String message =
        sentence("This expression has type %s, but %s is expected", actual, expected.type());
    List<String> hints =
        new ArrayList<>(new TypeHints(context, expression, actual, expected, mismatch).find());
    return error(
        expression.span(),
        message + (because.isEmpty() ? "" : "\nbecause " + because + "."),
        actual,
        expected.type(),
        hints);
  }

  CompileException inPattern(Pattern pattern, String message, Type actual, Type expected) {
    List<String> hints = new ArrayList<>();
    if (pattern instanceof Pattern.Tuple && !(context.head(expected) instanceof Type.Tuple)) {
      hints.add(
          "A comma makes a tuple. The elements of a list are separated by ; and parameters by spaces.");
    } else if (expected.is(Predefined.OPTION) && !actual.is(Predefined.OPTION)) {
      hints.add("The value is an option. Match it with Some ... and None.");
    } else if (context.head(expected) instanceof Type.Arrow) {
      hints.add("The value is a function. Is an argument missing?");
    }
    return error(pattern.span(), sentence(message, actual, expected), actual, expected, hints);
  }

  CompileException between(Span span, String message, Type first, Type second) {
    CompileException unbound = unboundField();
    return unbound != null
        ? unbound
        : error(span, sentence(message, first, second), first, second, new ArrayList<>());
  }

  /** A field that was taken for an input's, and is read from a record after all, is misspelt. */
  private @Nullable CompileException unboundField() {
    if (mismatch.reason() != Mismatch.Reason.MISSING_FIELD
        || !(mismatch.left() instanceof Type.Variable variable)) {
      return null;
    }
    TypeConstructor record = context.labels.recordType(mismatch.right());
    if (record == null) {
      return null;
    }
    List<String> fields = new ArrayList<>();
    for (Field field : record.fields()) {
      fields.add(field.name());
    }
    return Context.error(
        requireNonNull(variable.required().get(mismatch.name())).span(),
        "Unbound record field "
            + mismatch.name()
            + ": the type "
            + mismatch.right()
            + " has no such field",
        Spelling.hints(mismatch.name(), fields));
  }

  private CompileException error(
      Span span, String message, Type first, Type second, List<String> hints) {
    String cause = cause(first, second);
    if (printer.sawHomonyms()) {
      hints.add("These are different types with the same name. Is it declared twice?");
    }
    hints.addAll(context.control.hints());
    String hidden = hiddenBinding(span);
    if (hidden != null) {
      hints.add(hidden);
    }
    return Context.error(span, cause.isEmpty() ? message : message + "\n" + cause, hints);
  }

  private String sentence(String template, Type first, Type second) {
    String left = describe(first);
    String right = describe(second);
    if (left.length() + right.length() <= ONE_LINE) {
      return String.format(template, left, right);
    }
    return String.format(template.replaceAll(" %s,? ?", "\n  %s\n").stripTrailing(), left, right);
  }

  /** Prints a type, and what it stands for if it is a short name for something simple. */
  private String describe(Type type) {
    String name = printer.print(type);
    Type head = type.head();
    return head == type.resolve() || head.is(Predefined.FORMAT6)
        ? name
        : name + " (= " + printer.print(head) + ")";
  }

  private String cause(Type first, Type second) {
    Type left = mismatch.left();
    Type right = mismatch.right();
    return switch (mismatch.reason()) {
      case DIFFERENT -> difference(left, right, first, second);
      case CYCLE ->
          "The type "
              + printer.print(left)
              + " would have to contain itself, as "
              + printer.print(right)
              + ".";
      case ESCAPE -> escape(left, right);
      case TAG_NOT_ALLOWED ->
          "The tag `" + mismatch.name() + " is not allowed in " + printer.print(right) + ".";
      case TAG_ARITY -> "The tag `" + mismatch.name() + " has an argument in only one of them.";
      case NO_COMMON_TAG -> "They have no tag in common.";
      case MISSING_FIELD ->
          "The field "
              + mismatch.name()
              + " is read from it, but "
              + printer.print(right)
              + " has no fields.";
    };
  }

  private String difference(Type left, Type right, Type first, Type second) {
    if (left.isRigid() || right.isRigid()) {
      return "The annotation promises that this works for every type "
          + printer.print(left.isRigid() ? left : right)
          + ".";
    }
    if (left.head() instanceof Type.Arrow one
        && right.head() instanceof Type.Arrow other
        && !one.label().equals(other.label())) {
      return "The labels of their parameters differ, or are in another order.";
    }
    boolean whole = left.resolve() == first.resolve() || right.resolve() == second.resolve();
    return whole
        ? ""
        : "The part " + printer.print(left) + " does not match " + printer.print(right) + ".";
  }

  private String escape(Type type, Type owner) {
    String name = printer.print(type.resolve());
    if (type.isRigid()) {
      return "The annotation promises every type "
          + name
          + ", so it cannot be tied to a type from outside the definition.";
    }
    return "The type "
        + name
        + " would escape its scope"
        + (owner.level() == Type.GLOBAL
            ? ", into the type of an input or the answer type of a shift."
            : ".");
  }

  /** Finds the nearest library name before the error that hides a value of the host. */
  private @Nullable String hiddenBinding(Span error) {
    String nearest = null;
    int position = -1;
    for (Map.Entry<String, Span> use : context.names.libraryUses().entrySet()) {
      int start = use.getValue().start();
      if (start > position && start <= error.end() && context.host.binds(use.getKey())) {
        nearest = use.getKey();
        position = start;
      }
    }
    return nearest == null
        ? null
        : "The name "
            + nearest
            + " is the library's, which hides the host's value. Read that with Host.get \""
            + nearest
            + "\".";
  }

  private static String because(Expected expected, Expression expression) {
    return switch (expected.reason()) {
      case NONE -> "";
      case ARGUMENT -> argument(requireNonNull(expected.call()), expression);
      case IN_ARGUMENT ->
          argument(requireNonNull(expected.call()), expression)
              .replace("it is the", "of the type of the");
      case ANNOTATION -> "of the type annotation";
      case CONDITION -> "it is a condition";
      case GUARD -> "it is the guard of a case";
      case LOOP_BOUND -> "it is a bound of a for loop";
      case IF_WITHOUT_ELSE -> "this if has no else";
      case LATER_BRANCH -> "all the branches of an if must have the type of the first";
      case LATER_CASE -> "all the cases must give the type that the first one does";
      case HANDLER -> "a handler must give the type that the body of its try does";
      case LATER_ELEMENT -> "all the elements must have the type of the first";
      case LIST_TAIL -> "the right side of :: is a list of what stands on the left";
      case FIELD -> "it is the value of the field " + expected.detail();
      case CONSTRUCTOR -> "it is an argument of " + expected.detail();
      case RECORD -> "it is the record that is copied";
      case PATTERN -> "of the pattern that it is bound to";
      case FALLBACK -> "it is the default of an optional parameter";
      case HOST_RESULT -> "the host asks for a result of that type";
    };
  }

  private static String argument(Expression.Apply call, Expression expression) {
    int index = CallErrors.positionOf(call, expression);
    String name = CallErrors.nameOf(call);
    if (index < 0) {
      return "";
    }
    if (call.operator() && !name.contains(".get") && !name.contains(".set")) {
      return "it is "
          + (call.arguments().size() == 1 ? "the" : index == 0 ? "the left" : "the right")
          + " operand of "
          + name.replace("~", "");
    }
    if (call.operator()) {
      return List.of("it is indexed", "it is an index", "it is stored in an element")
          .get(Math.min(index, 2));
    }
    Label label = call.arguments().get(index).label();
    String which =
        !label.isNone()
            ? "argument " + label
            : call.arguments().size() == 1 ? "argument" : Wording.ordinal(index) + " argument";
    return "it is the " + which + " of " + name;
  }
}
