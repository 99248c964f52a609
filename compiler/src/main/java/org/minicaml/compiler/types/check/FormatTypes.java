package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.format.FormatException;
import org.minicaml.compiler.format.FormatParser;
import org.minicaml.compiler.format.FormatPiece;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Typed;

/** Gives a format string the type of the arguments that it takes. */
final class FormatTypes {
  private final Context context;

  FormatTypes(Context context) {
    this.context = context;
  }

  Typed check(String text, Span span) {
    List<FormatPiece> pieces;
    try {
      pieces = FormatParser.parse(text, context.effort.poller());
    } catch (FormatException invalid) {
      throw new CompileException(span, String.valueOf(invalid.getMessage()));
    }
    Type channel = context.fresh();
    Type printed = context.fresh();
    List<Type> parameters = parameters(pieces, channel, printed);
    Type result = context.fresh();
    Type function = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function = new Type.Arrow(parameters.get(i), function);
    }
    Type reader = context.fresh();
    return new Typed.Format(
        text,
        pieces,
        Predefined.FORMAT6.apply(function, channel, printed, reader, reader, result),
        span);
  }

  private List<Type> parameters(List<FormatPiece> pieces, Type channel, Type printed) {
    List<Type> parameters = new ArrayList<>();
    for (FormatPiece piece : pieces) {
      context.effort.poller().step();
      Type value = context.fresh();
      for (FormatPiece.Argument argument : piece.arguments()) {
        TooComplex.deeper(parameters.size());
        parameters.add(
            switch (argument) {
              case INT -> Predefined.INT_TYPE;
              case INT32 -> Predefined.INT32_TYPE;
              case INT64 -> Predefined.INT64_TYPE;
              case FLOAT -> Predefined.FLOAT_TYPE;
              case STRING -> Predefined.STRING_TYPE;
              case CHAR -> Predefined.CHAR_TYPE;
              case BOOL -> Predefined.BOOL_TYPE;
              case PRINTER -> new Type.Arrow(channel, new Type.Arrow(value, printed));
              case PRINTED -> value;
              case ACTION -> new Type.Arrow(channel, printed);
            });
      }
    }
    return parameters;
  }
}
