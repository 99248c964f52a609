package org.minicaml.compiler.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The kinds of token. Those that are always spelt the same way know their spelling. */
enum Token {
  LOWERCASE_NAME,
  CAPITALIZED_NAME,
  /** {@code ~name:}. */
  LABEL,
  /** {@code ?name:}. */
  OPTIONAL_LABEL,
  INTEGER,
  FLOAT,
  CHARACTER,
  STRING,
  /** <code>{%name|text|}</code>. */
  QUOTED_EXTENSION,
  /** {@code !!}, {@code ~-} and the like. */
  PREFIX_OPERATOR,
  /** {@code ||} and {@code or}. */
  DISJUNCTION,
  /** {@code &&} and {@code &}. */
  CONJUNCTION,
  /** An operator that starts with one of {@code = < > | & $}, and {@code !=}. */
  COMPARISON,
  /** An operator that starts with {@code @} or {@code ^}. */
  CONCATENATION,
  /** An operator that starts with {@code +} or {@code -}. */
  ADDITION,
  /** An operator that starts with one of {@code * / %}, and {@code mod land lor lxor}. */
  MULTIPLICATION,
  /** An operator that starts with {@code **}, and {@code lsl lsr asr}. */
  POWER,
  /** {@code ##} and the like. */
  HASH_OPERATOR,
  /** The {@code .%} of {@code a.%(i)}, and the like. */
  INDEX_OPERATOR,
  /** {@code let*} and the like. */
  LET_OPERATOR,
  AND_OPERATOR,
  COMMENT,
  END_OF_INPUT,

  AND("and"),
  AS("as"),
  ASSERT("assert"),
  BEGIN("begin"),
  CLASS("class"),
  CONSTRAINT("constraint"),
  DO("do"),
  DONE("done"),
  DOWNTO("downto"),
  ELSE("else"),
  END("end"),
  EXCEPTION("exception"),
  EXTERNAL("external"),
  FALSE("false"),
  FOR("for"),
  FUN("fun"),
  FUNCTION("function"),
  FUNCTOR("functor"),
  IF("if"),
  IN("in"),
  INCLUDE("include"),
  INHERIT("inherit"),
  INITIALIZER("initializer"),
  LAZY("lazy"),
  LET("let"),
  MATCH("match"),
  METHOD("method"),
  MODULE("module"),
  MUTABLE("mutable"),
  NEW("new"),
  NONREC("nonrec"),
  OBJECT("object"),
  OF("of"),
  OPEN("open"),
  PRIVATE("private"),
  REC("rec"),
  SIG("sig"),
  STRUCT("struct"),
  THEN("then"),
  TO("to"),
  TRUE("true"),
  TRY("try"),
  TYPE("type"),
  VAL("val"),
  VIRTUAL("virtual"),
  WHEN("when"),
  WHILE("while"),
  WITH("with"),

  UNDERSCORE("_"),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  LEFT_ARRAY("[|"),
  RIGHT_ARRAY("|]"),
  LEFT_AT_MOST("[<"),
  LEFT_AT_LEAST("[>"),
  LEFT_OBJECT("{<"),
  ATTRIBUTE("[@"),
  ITEM_ATTRIBUTE("[@@"),
  FLOATING_ATTRIBUTE("[@@@"),
  EXTENSION("[%"),
  ARROW("->"),
  ASSIGN("<-"),
  BACKQUOTE("`"),
  BANG("!"),
  BAR("|"),
  COLON(":"),
  COLON_COLON("::"),
  COLON_EQUAL(":="),
  COLON_GREATER(":>"),
  COMMA(","),
  DOT("."),
  DOT_DOT(".."),
  EQUAL("="),
  HASH("#"),
  QUESTION("?"),
  QUOTE("'"),
  SEMICOLON(";"),
  DOUBLE_SEMICOLON(";;"),
  STAR("*"),
  TILDE("~");

  private static final Map<String, Token> BY_SPELLING = spellings();

  /** The text of every token of this kind, or empty if they differ. */
  final String spelling;

  Token() {
    this("");
  }

  Token(String spelling) {
    this.spelling = spelling;
  }

  /** Returns the kind of a keyword or other reserved text, or else {@code otherwise}. */
  static Token spelt(String text, Token otherwise) {
    return BY_SPELLING.getOrDefault(text, otherwise);
  }

  static boolean isKeyword(String text) {
    return BY_SPELLING.containsKey(text) && Character.isLetter(text.charAt(0));
  }

  static List<String> keywords() {
    return BY_SPELLING.keySet().stream().filter(Token::isKeyword).sorted().toList();
  }

  private static Map<String, Token> spellings() {
    Map<String, Token> tokens = new HashMap<>();
    for (Token token : values()) {
      if (!token.spelling.isEmpty()) {
        tokens.put(token.spelling, token);
      }
    }
    tokens.put("||", DISJUNCTION);
    tokens.put("or", DISJUNCTION);
    tokens.put("&&", CONJUNCTION);
    tokens.put("&", CONJUNCTION);
    tokens.put("!=", COMPARISON);
    for (String word : List.of("mod", "land", "lor", "lxor")) {
      tokens.put(word, MULTIPLICATION);
    }
    for (String word : List.of("lsl", "lsr", "asr")) {
      tokens.put(word, POWER);
    }
    return tokens;
  }
}
