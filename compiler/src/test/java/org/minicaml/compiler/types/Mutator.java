package org.minicaml.compiler.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes one token of a program, mostly in ways that keep it syntactically valid. */
final class Mutator {
  /** A changed program, and a line that says what was changed. */
  record Mutant(String text, String change) {}

  private enum Sort {
    NAME,
    CAPITALISED,
    TYPE_VARIABLE,
    TAG,
    LABEL,
    LITERAL,
    OPERATOR,
    KEYWORD,
    PUNCTUATION
  }

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\(\\*.*?\\*\\)|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\[^']+|\\\\')'"
              + "|[~?][a-z_]\\w*:?|[`']?[A-Za-z_][\\w']*|\\d[\\w.]*|\\(\\)|\\[]|;;"
              + "|[-+*/<>=@^|&!:.]+|\\S");
  private static final Set<String> KEYWORDS =
      Set.of(
          ("and as assert begin do done downto else end exception for fun function functor if in"
                  + " include lazy let match module mutable nonrec of open private rec sig struct"
                  + " then to try type val when while with")
              .split(" "));
  private static final Set<String> OPTIONAL_KEYWORDS =
      Set.of("assert", "exception", "lazy", "mutable", "nonrec", "private", "rec");
  private static final List<String> VALUES =
      List.of("1", "1.5", "\"s\"", "'c'", "()", "[]", "None", "true", "_", "`A", "[||]", "1L");
  private static final List<String> OPERATORS =
      List.of(
          "+", "+.", "=", "<", "::", "@", "^", "&&", ":=", "<-", ",", ";", "|>", "@@", "*", "->",
          ":", ":>", "|", ">");

  /** How many tokens to either side are near enough to be likely in scope. */
  private static final int NEARBY = 60;

  private final String text;
  private final List<MatchResult> tokens = new ArrayList<>();

  Mutator(String text) {
    this.text = text;
    for (Matcher matcher = TOKEN.matcher(text); matcher.find(); ) {
      if (!matcher.group().startsWith("(*")) {
        tokens.add(matcher.toMatchResult());
      }
    }
  }

  int size() {
    return tokens.size();
  }

  Mutant next(Random random) {
    while (true) {
      int index = random.nextInt(tokens.size());
      MatchResult token = tokens.get(index);
      String replacement = replacement(index, random);
      if (!replacement.equals(token.group())) {
        String before = text.substring(0, token.start());
        String change =
            "line "
                + (1 + before.chars().filter(c -> c == '\n').count())
                + ": "
                + token.group()
                + " => "
                + replacement;
        return new Mutant(before + " " + replacement + " " + text.substring(token.end()), change);
      }
    }
  }

  /**
   * Returns what to put for a token, which is the token itself if this attempt is to be skipped.
   */
  private String replacement(int index, Random random) {
    String token = tokens.get(index).group();
    Sort sort = sortOf(token);
    int choice = random.nextInt(10);
    return switch (sort) {
      case PUNCTUATION -> choice == 0 && ",;".contains(token) ? pick(OPERATORS, random) : token;
      case KEYWORD ->
          OPTIONAL_KEYWORDS.contains(token)
              ? ""
              : choice == 0 ? nearby(index, sort, random) : token;
      case OPERATOR -> choice < 3 ? pick(OPERATORS, random) : token;
      case LITERAL -> choice < 5 ? pick(VALUES, random) : nearby(index, Sort.NAME, random);
      case NAME, CAPITALISED, TYPE_VARIABLE, TAG, LABEL ->
          choice == 0 ? "" : choice == 1 ? pick(VALUES, random) : nearby(index, sort, random);
    };
  }

  private String nearby(int index, Sort sort, Random random) {
    List<String> candidates = new ArrayList<>(List.of(tokens.get(index).group()));
    for (MatchResult token :
        tokens.subList(Math.max(0, index - NEARBY), Math.min(tokens.size(), index + NEARBY))) {
      if (sortOf(token.group()) == sort) {
        candidates.add(token.group());
      }
    }
    return pick(candidates, random);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Sort sortOf(String token) {
    char first = token.charAt(0);
    if (KEYWORDS.contains(token)) {
      return Sort.KEYWORD;
    } else if (first == '"' || Character.isDigit(first) || token.matches("'.+'|\\(\\)|\\[]")) {
      return Sort.LITERAL;
    } else if (Character.isLetter(first) || first == '_') {
      return Character.isUpperCase(first) ? Sort.CAPITALISED : Sort.NAME;
    } else if (first == '\'' || first == '`') {
      return first == '`' ? Sort.TAG : Sort.TYPE_VARIABLE;
    } else if (first == '~' || first == '?') {
      return Sort.LABEL;
    }
    return token.matches("[-+*/<>=@^|&!:]+\\.?") ? Sort.OPERATOR : Sort.PUNCTUATION;
  }
}
