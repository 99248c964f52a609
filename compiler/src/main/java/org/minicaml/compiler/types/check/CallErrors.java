package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.host.Spelling;

/** Words the errors in which a function and its arguments or parameters do not pair up. */
final class CallErrors {
  private final Context context;

  CallErrors(Context context) {
    this.context = context;
  }

  /** Returns what a message calls the function of a call. */
  static String nameOf(Expression.Apply call) {
    if (call.function() instanceof Expression.Apply partial && !partial.operator()) {
      return nameOf(partial);
    }
    return call.function() instanceof Expression.Variable variable
        ? variable.name().toString()
        : "this function";
  }

  /** Returns the number of the argument that holds {@code part}, or -1. */
  static int positionOf(Expression.Apply call, Expression part) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Span argument = call.arguments().get(i).value().span();
      if (argument.start() <= part.span().start() && part.span().end() <= argument.end()) {
        return i;
      }
    }
    return -1;
  }

  /** Fails if a format whose type does not fit is followed by more arguments than it takes. */
  static void checkFormatArguments(Expression.Apply call, Expression literal, Type format) {
    int taken = 0;
    List<Type> parts = format.head().parts();
    for (Type rest = parts.get(0);
        rest != parts.get(5) && rest instanceof Type.Arrow arrow;
        rest = arrow.result()) {
      taken++;
    }
    int position = positionOf(call, literal);
    int given = call.arguments().size() - position - 1;
    if (given > taken) {
      Expression.Argument extra = call.arguments().get(position + 1 + taken);
      List<String> hints = new ArrayList<>();
      addSlips(call, extra, hints);
      throw Context.error(
          extra.value().span(),
          "The format takes " + Wording.count(taken, "argument") + ", but is given " + given,
          hints);
    }
  }

  /** Reports an argument for which no parameter is left, after {@code accepted} found theirs. */
  CompileException cannotApply(
      Expression.Apply call, Type function, Expression.Argument extra, int accepted) {
    String name = nameOf(call);
    String subject = name.equals("this function") ? "This function" : "The function " + name;
    List<String> hints = new ArrayList<>();
    if (!(context.head(function) instanceof Type.Arrow)) {
      addSlips(call, extra, hints);
      return Context.error(
          call.function().span(),
          "This expression has type "
              + function
              + ", so it is not a function and cannot take an argument",
          hints);
    }
    List<String> labels = labels(function);
    if (!extra.label().isNone()) {
      hints.addAll(Spelling.hints(extra.label().name(), labels));
      String problem =
          labels.contains(extra.label().name())
              ? " is given " + extra.label() + " too often"
              : " has no parameter " + extra.label();
      return Context.error(
          extra.value().span(), subject + problem + "\nIts type is " + function, hints);
    }
    if (accepted < required(function)) {
      hints.add("Label the argument: it takes ~" + String.join(", ~", labels) + ".");
      return Context.error(
          extra.value().span(),
          subject + " has no parameter left without a label\nIts type is " + function,
          hints);
    }
    if (context.head(function) instanceof Type.Arrow first
        && context.head(first.parameter()) instanceof Type.Tuple
        && accepted == 1) {
      hints.add("Its one argument is a tuple: " + name + " (a, b)");
    } else {
      addSlips(call, extra, hints);
    }
    return Context.error(
        extra.value().span(),
        subject
            + " takes "
            + Wording.count(accepted, "argument")
            + ", but is given "
            + call.arguments().size()
            + "\nIts type is "
            + function,
        hints);
  }

  /**
   * Reports a parameter that the expected type, of which {@code rest} remains, has no place for.
   */
  CompileException wrongParameter(
      Expression function, Label label, Type rest, Expected whole, int taken) {
    String expected = "\nIt is expected to have type " + whole.type();
    if (rest instanceof Type.Arrow arrow) {
      return new CompileException(
          function.span(),
          "The "
              + Wording.ordinal(taken)
              + " parameter of this function "
              + describe(label)
              + ", but one that "
              + describe(arrow.label())
              + " is expected"
              + expected);
    }
    boolean tupled =
        context.head(whole.type()) instanceof Type.Arrow first
            && context.head(first.parameter()) instanceof Type.Tuple;
    return Context.error(
        function.span(),
        "This function has too many parameters: it should take " + taken + expected,
        tupled
            ? List.of("It is given one tuple. Take that apart with a pattern: fun (a, b) -> ...")
            : List.of());
  }

  private static String describe(Label label) {
    return label.isNone() ? "has no label" : "is " + label;
  }

  private static void addSlips(
      Expression.Apply call, Expression.Argument extra, List<String> hints) {
    Span argument = extra.value().span();
    int index = positionOf(call, extra.value());
    Expression previous = index <= 0 ? call.function() : call.arguments().get(index - 1).value();
    boolean touches = previous.span().end() == argument.start();
    if (argument.line() > previous.span().endLine()) {
      hints.add(
          "Line "
              + argument.line()
              + " is read as one more argument. Is a ; or an in missing at the end of line "
              + previous.span().endLine()
              + "?");
    } else if (touches && extra.value() instanceof Expression.ListOf) {
      hints.add("Index an array with a.(i), a string with s.[i] and a list with List.nth l i.");
    } else if (index > 0 && previous instanceof Expression.Variable inner) {
      hints.add(
          "If "
              + inner.name()
              + " is to be called, put that call in parentheses: "
              + nameOf(call)
              + " ("
              + inner.name()
              + " ...)");
    } else if (index <= 0
        && extra.value() instanceof Expression.Construct unit
        && unit.constructor().name().equals("()")) {
      hints.add("It is a value already. Leave out the ().");
    } else {
      hints.add(
          "Is an operator or a ; missing before " + Printable.line(argument.text(), 30) + "?");
    }
  }

  private List<String> labels(Type function) {
    List<String> labels = new ArrayList<>();
    for (Type rest = function;
        context.head(rest) instanceof Type.Arrow arrow;
        rest = arrow.result()) {
      if (!arrow.label().isNone()) {
        labels.add(arrow.label().name());
      }
    }
    return labels;
  }

  private int required(Type function) {
    int count = 0;
    for (Type rest = function;
        context.head(rest) instanceof Type.Arrow arrow;
        rest = arrow.result()) {
      count += arrow.label().isOptional() ? 0 : 1;
    }
    return count;
  }
}
