package org.minicaml.compiler.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses, from the tokens around a syntax error, which of the usual slips was made. */
final class Hints {
  private Hints() {}

  /** Returns the left-out feature that the next token, which fits nowhere, belongs to. */
  static @Nullable LeftOut leftOut(Tokens tokens) {
    return switch (tokens.peek()) {
      case CLASS, OBJECT, NEW, METHOD, INHERIT, INITIALIZER, VIRTUAL, LEFT_OBJECT ->
          LeftOut.OBJECTS;
      case EXTENSION, QUOTED_EXTENSION -> LeftOut.EXTENSIONS;
      case HASH -> LeftOut.DIRECTIVES;
      case MODULE, VAL ->
          tokens.peek(-1) == Token.LEFT_PAREN && tokens.peek(1) != Token.RIGHT_PAREN
              ? LeftOut.FIRST_CLASS_MODULES
              : null;
      default -> null;
    };
  }

  /** Returns whether the next token, a keyword of a left-out feature, may be meant as a name. */
  static boolean mayBeName(Tokens tokens) {
    return switch (tokens.peek()) {
      case METHOD, INHERIT, INITIALIZER, VIRTUAL -> true;
      case CLASS, OBJECT, NEW ->
          tokens.peek(1) == Token.EQUAL
              || tokens.peek(-1) == Token.LET
              || tokens.peek(-1) == Token.LOWERCASE_NAME;
      default -> false;
    };
  }

  static String reserved(String keyword) {
    return "`" + keyword + "` is a keyword, so it cannot be used as a name.";
  }

  /** Returns hints for a token that is left over after a complete script. */
  static List<String> stray(Tokens tokens) {
    return switch (tokens.peek()) {
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, RIGHT_ARRAY, END, DONE ->
          List.of("Nothing is open for it to close.");
      case IN ->
          List.of(
              "A `let` that follows a definition at the top level is a definition too, with no"
                  + " `in`.\nAn earlier `let` may lack its `in`. If not, put `;;` or `let () =`"
                  + " before this one.");
      case IF, MATCH, FOR, WHILE, TRY, ASSERT, LET_OPERATOR ->
          List.of(
              "After a definition, an expression needs `in`, `;;` or `let () =` before it.\n"
                  + "After an expression it needs `;`, and as an argument it needs parentheses.");
      case COMMA -> List.of("The parts of a type are joined by `*`, as in `Point of int * int`.");
      default -> common(tokens);
    };
  }

  /** Returns hints for a token that stands where {@code expected} should. */
  static List<String> instead(String expected, Tokens tokens) {
    Token found = tokens.peek();
    boolean wantsName = expected.endsWith("name") || expected.equals("a pattern");
    if (Token.isKeyword(tokens.span().text()) && tokens.peek(-1) == Token.DOT) {
      String call = "`Host.field \"" + tokens.value() + "\" x`";
      return List.of(reserved(tokens.value()), call + " reads such a field of an input `x`.");
    }
    if (Token.isKeyword(tokens.span().text()) && (wantsName || isUsedAsName(expected, tokens))) {
      return List.of(reserved(tokens.value()));
    }
    if (expected.equals("a type name") && tokens.value(1).equals("<")) {
      return List.of("A type's argument comes before it: `int list`, `string option`.");
    }
    if (expected.equals("`then`") && found == Token.AND) {
      return List.of("Conditions are joined by `&&` and `||`.");
    }
    if (expected.equals("`then`") && found == Token.ELSE) {
      return List.of("A choice is written `if a then b else c`, with no braces.");
    }
    if (expected.endsWith("name") && found == Token.CAPITALIZED_NAME) {
      return List.of("Only constructors and modules have names that start with a capital.");
    }
    if (expected.endsWith("name") && found == Token.LOWERCASE_NAME) {
      return List.of("The names of constructors, exceptions and modules start with a capital.");
    }
    if (expected.equals("`->`") && (found == Token.EQUAL || tokens.atOperator("=>"))) {
      return List.of("The arrow is written `->`.");
    }
    if (expected.equals("`=`") && (found == Token.COLON_EQUAL || tokens.atOperator("=="))) {
      return List.of("A definition is written with a single `=`.");
    }
    if (expected.equals("`=`") && found == Token.COMPARISON && tokens.value().startsWith("=")) {
      return List.of("Symbols that touch are read as one operator. Put a space after `=`.");
    }
    if (expected.equals("`}`") && (found == Token.COMMA || found == Token.COLON)) {
      return List.of("Fields are separated by `;`, as in `{ x = 1; y = 2 }`.");
    }
    return common(tokens);
  }

  private static boolean isUsedAsName(String expected, Tokens tokens) {
    return expected.equals("`=`") && tokens.peek(1) == Token.EQUAL;
  }

  private static List<String> common(Tokens tokens) {
    if (tokens.atOperator("//") || tokens.atOperator("/*") || tokens.atOperator("/**")) {
      return List.of("A comment is written (* like this *).");
    }
    return switch (tokens.peek()) {
      case ELSE ->
          List.of(
              "A `;` ends an `if`. Write none before `else`, and put a branch of several"
                  + " statements between `begin` and `end`.");
      case THEN -> List.of("Is an `if` missing? A further test is written `else if`.");
      case QUOTE -> List.of("A string takes double quotes. Single quotes hold one character.");
      case ASSIGN ->
          List.of("`<-` changes a mutable field or an element. For a reference, write `r := v`.");
      case QUESTION, COLON ->
          List.of(
              "A type annotation needs parentheses, `(x : int)`, and a choice is written"
                  + " `if a then b else c`.");
      case IF, MATCH, FUN, FUNCTION, TRY, FOR, WHILE, ASSERT, LAZY ->
          List.of("A `;` may be missing before it. As an argument, it needs parentheses.");
      case DOT ->
          tokens.peek(1) == Token.INTEGER
              ? List.of("A float needs a digit before its point, as in 0.5.")
              : List.of();
      default -> List.of();
    };
  }
}
