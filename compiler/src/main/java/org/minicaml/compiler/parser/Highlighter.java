package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;

/** Finds what an editor should colour, in text that need not be a valid script. */
public final class Highlighter {
  /** What a stretch of text is. */
  public enum Style {
    KEYWORD,
    /** A constructor or a module. */
    CONSTRUCTOR,
    LABEL,
    NUMBER,
    STRING,
    COMMENT,
    OPERATOR,
    ERROR
  }

  /** The text from offset {@code start} up to {@code end}. */
  public record Region(Style style, int start, int end) {}

  private Highlighter() {}

  /** Returns the reserved words, in alphabetical order. */
  public static List<String> keywords() {
    return Token.keywords();
  }

  /** Returns the regions in order. Names of values, brackets and blanks lie between them. */
  public static List<Region> regions(String text) {
    // Source would drop these characters, and so shift the offsets.
    Lexer lexer =
        new Lexer(
            Source.of("", text.replace('\r', ' ').replace((char) 0xFEFF, ' ')), Poller.idle());
    List<Region> regions = new ArrayList<>();
    while (true) {
      Style style;
      try {
        Token token = lexer.next();
        if (token == Token.END_OF_INPUT) {
          return regions;
        }
        style = styleOf(token, lexer.value());
      } catch (SyntaxException e) {
        style = styleOfFailure(e, text.charAt(lexer.start()));
      }
      if (style != null) {
        regions.add(new Region(style, lexer.start(), lexer.end()));
      }
    }
  }

  private static @Nullable Style styleOf(Token token, String value) {
    return switch (token) {
      case CAPITALIZED_NAME, BACKQUOTE -> Style.CONSTRUCTOR;
      case LABEL, OPTIONAL_LABEL -> Style.LABEL;
      case INTEGER, FLOAT -> Style.NUMBER;
      case STRING, CHARACTER, QUOTED_EXTENSION -> Style.STRING;
      case COMMENT -> Style.COMMENT;
      case LET_OPERATOR, AND_OPERATOR -> Style.KEYWORD;
      case PREFIX_OPERATOR, HASH_OPERATOR, BANG, ARROW, ASSIGN, BAR -> Style.OPERATOR;
      case COMMA -> null;
      default -> {
        if (Token.isKeyword(value)) {
          yield Style.KEYWORD;
        }
        yield Operators.isInfix(token) ? Style.OPERATOR : null;
      }
    };
  }

  /** A string or a comment that is still being typed is no error yet. */
  private static Style styleOfFailure(SyntaxException failure, char first) {
    if (failure.reason() != SyntaxException.Reason.INCOMPLETE) {
      return Style.ERROR;
    }
    return first == '(' ? Style.COMMENT : Style.STRING;
  }
}
