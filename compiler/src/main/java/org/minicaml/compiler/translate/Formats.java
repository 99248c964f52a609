package org.minicaml.compiler.translate;

import static org.minicaml.compiler.lambda.ValueKind.ANY;
import static org.minicaml.compiler.lambda.ValueKind.INT;
import static org.minicaml.compiler.lambda.ValueKind.NOT_FLOAT;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.minicaml.compiler.format.FormatPiece;
import org.minicaml.compiler.format.FormatPiece.Argument;
import org.minicaml.compiler.format.FormatPiece.Conversion;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.runtime.program.Site;

/**
 * Compiles one format string, so that nothing interprets it at run time. Given to {@code printf} or
 * its kin it becomes a run of conversions and writes. Anywhere else it becomes the value that
 * {@code formatting.ml} describes.
 */
final class Formats {
  private static final String CONVERSIONS = "Conversions";

  // The constructors of Formatting.output.
  private static final int TEXT = 0;
  private static final int FLUSH = 1;
  private static final int CUSTOM = 2;

  private static final int DEFAULT_PRECISION = 6;
  private static final int LITERAL_PRECISION = 12;
  private static final int ALL_DIGITS = -1;

  private final List<FormatPiece> pieces;
  private final Links links;
  private final Site site;
  private final List<Variable> parameters = new ArrayList<>();
  private final List<Definition> steps = new ArrayList<>();
  private final Iterator<Lambda> arguments;

  Formats(List<FormatPiece> pieces, Links links, Site site) {
    this.pieces = pieces;
    this.links = links;
    this.site = site;
    for (FormatPiece piece : pieces) {
      for (Argument argument : piece.arguments()) {
        parameters.add(new Variable("argument", kindOf(argument)));
      }
    }
    arguments = Terms.uses(parameters).iterator();
  }

  /** Returns the format as a value. */
  Lambda value(String text) {
    Variable finish = new Variable("finish", NOT_FLOAT);
    Variable before = new Variable("output", NOT_FLOAT);
    Lambda output = new Lambda.Var(before);
    for (FormatPiece piece : pieces) {
      Lambda longer;
      if (piece instanceof FormatPiece.Flush) {
        longer = block(FLUSH, output);
      } else if (piece instanceof FormatPiece.Custom custom) {
        Variable channel = new Variable("channel", ANY);
        longer =
            block(
                CUSTOM,
                output,
                function(List.of(channel), ANY, print(custom, new Lambda.Var(channel))));
      } else {
        longer = block(TEXT, output, text(piece));
      }
      output = Terms.name(longer, NOT_FLOAT, steps);
    }
    Lambda body =
        Terms.let(steps, new Lambda.Apply(new Lambda.Var(finish), List.of(output), ANY, site));
    parameters.addAll(0, List.of(finish, before));
    return block(0, function(parameters, ANY, body), new Lambda.Text(text));
  }

  /** Returns {@code fprintf channel format} applied to {@code given}. */
  Lambda toChannel(Lambda channel, List<Lambda> given) {
    for (FormatPiece piece : pieces) {
      steps.add(
          new Lambda.Bind(
              null,
              piece instanceof FormatPiece.Flush
                  ? links.call("Stdlib", "flush", INT, site, channel)
                  : write(piece, "Stdlib", "output_string", channel)));
    }
    return applied(Lambda.UNIT, INT, given);
  }

  /** Returns {@code bprintf buffer format} applied to {@code given}. */
  Lambda toBuffer(Lambda buffer, List<Lambda> given) {
    for (FormatPiece piece : pieces) {
      if (!(piece instanceof FormatPiece.Flush)) {
        steps.add(new Lambda.Bind(null, write(piece, "Buffer", "add_string", buffer)));
      }
    }
    return applied(Lambda.UNIT, INT, given);
  }

  /** Returns {@code sprintf format} applied to {@code given}. */
  Lambda toText(List<Lambda> given) {
    List<Lambda> texts = new ArrayList<>();
    for (FormatPiece piece : pieces) {
      if (!(piece instanceof FormatPiece.Flush)) {
        Lambda text =
            piece instanceof FormatPiece.Custom custom ? print(custom, Lambda.UNIT) : text(piece);
        texts.add(Terms.name(text, NOT_FLOAT, steps));
      }
    }
    Lambda joined =
        switch (texts.size()) {
          case 0 -> new Lambda.Text("");
          case 1 -> texts.get(0);
          default -> convert("join", new Lambda.Block(0, false, texts, site));
        };
    return applied(joined, NOT_FLOAT, given);
  }

  /** Nothing is printed until the last argument has come. */
  private Lambda applied(Lambda result, ValueKind kind, List<Lambda> given) {
    Lambda body = Terms.let(steps, result);
    if (given.size() == parameters.size()) {
      List<Definition> bound = new ArrayList<>();
      for (int i = given.size() - 1; i >= 0; i--) {
        bound.add(new Lambda.Bind(parameters.get(i), given.get(i)));
      }
      return Terms.let(bound, body);
    }
    Lambda function = function(parameters, kind, body);
    return given.isEmpty() ? function : new Lambda.Apply(function, given, NOT_FLOAT, site);
  }

  private Lambda write(FormatPiece piece, String module, String writer, Lambda target) {
    return piece instanceof FormatPiece.Custom custom
        ? print(custom, target)
        : links.call(module, writer, INT, site, target, text(piece));
  }

  private Lambda print(FormatPiece.Custom custom, Lambda channel) {
    Lambda printer = arguments.next();
    return new Lambda.Apply(
        printer,
        custom.withValue() ? List.of(channel, arguments.next()) : List.of(channel),
        ANY,
        site);
  }

  private Lambda text(FormatPiece piece) {
    if (piece instanceof FormatPiece.Text text) {
      return new Lambda.Text(text.bytes());
    }
    Conversion conversion = (Conversion) piece;
    Lambda width = number(conversion.width());
    Lambda precision = number(conversion.precision());
    Lambda text = unpadded(conversion, precision, arguments.next());
    if (conversion.width() == FormatPiece.ABSENT) {
      return text;
    }
    String pad =
        switch (conversion.padding()) {
          case SPACES_BEFORE -> "spaces_before";
          case SPACES_AFTER -> "spaces_after";
          case ZEROS -> "zeros";
        };
    return convert(pad, width, text);
  }

  private Lambda number(long written) {
    return written == FormatPiece.STAR ? arguments.next() : new Lambda.Int(written);
  }

  private Lambda unpadded(Conversion conversion, Lambda precision, Lambda value) {
    return switch (conversion.value()) {
      case INT -> integer(conversion, "int", precision, value);
      case INT32 -> integer(conversion, "int32", precision, value);
      case INT64 -> integer(conversion, "int64", precision, value);
      case FLOAT -> real(conversion, precision, value);
      case STRING -> conversion.letter() == 'S' ? convert("string_literal", value) : value;
      case CHAR -> convert(conversion.letter() == 'C' ? "char_literal" : "char", value);
      case BOOL -> convert("bool", value);
      case PRINTER, PRINTED, ACTION ->
          throw new IllegalArgumentException("Not a conversion: " + conversion);
    };
  }

  private Lambda integer(Conversion conversion, String type, Lambda precision, Lambda value) {
    char letter = conversion.letter();
    Lambda text =
        letter == 'd' || letter == 'i'
            ? signed(conversion, convert("signed_" + type, value))
            : convert("unsigned_" + type, new Lambda.Int(letter), value);
    if (conversion.alternate()) {
      text =
          switch (letter) {
            case 'x' -> convert("with_base_prefix", new Lambda.Text("0x"), text);
            case 'X' -> convert("with_base_prefix", new Lambda.Text("0X"), text);
            case 'o' -> convert("with_base_prefix", new Lambda.Text("0"), text);
            default -> convert("with_underscores", text);
          };
    }
    return conversion.precision() == FormatPiece.ABSENT
        ? text
        : convert("with_digits", precision, text);
  }

  private Lambda real(Conversion conversion, Lambda written, Lambda value) {
    char letter = conversion.letter();
    Lambda precision =
        conversion.precision() == FormatPiece.ABSENT
            ? new Lambda.Int(defaultPrecision(conversion))
            : written;
    if (letter == 'F') {
      Lambda hexadecimal = new Lambda.Int(conversion.alternate() ? 1 : 0);
      return convert(
          "float_literal", new Lambda.Text(conversion.sign()), hexadecimal, precision, value);
    }
    return signed(conversion, convert("float", new Lambda.Int(letter), precision, value));
  }

  private static int defaultPrecision(Conversion conversion) {
    return switch (conversion.letter()) {
      case 'h', 'H' -> ALL_DIGITS;
      case 'F' -> conversion.alternate() ? ALL_DIGITS : LITERAL_PRECISION;
      default -> DEFAULT_PRECISION;
    };
  }

  private Lambda signed(Conversion conversion, Lambda text) {
    return conversion.sign().isEmpty()
        ? text
        : convert("with_sign", new Lambda.Text(conversion.sign()), text);
  }

  private Lambda convert(String function, Lambda... operands) {
    return links.call(CONVERSIONS, function, NOT_FLOAT, site, operands);
  }

  private Lambda block(int tag, Lambda... fields) {
    return new Lambda.Block(tag, false, List.of(fields), site);
  }

  private Lambda function(List<Variable> variables, ValueKind result, Lambda body) {
    return new Lambda.Function(site.function(), variables, result, body, site);
  }

  private static ValueKind kindOf(Argument argument) {
    return switch (argument) {
      case INT, CHAR, BOOL -> INT;
      case FLOAT -> ValueKind.FLOAT;
      case INT32, INT64, STRING, PRINTER, ACTION -> NOT_FLOAT;
      case PRINTED -> ANY;
    };
  }
}
