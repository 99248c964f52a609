package org.minicaml.cli;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine when Enter ends a phrase, and which name is being completed. */
final class PhraseParser implements Parser {
  @Override
  public ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !Phrases.isReady(text)) {
      throw new EOFError(-1, cursor, "the phrase is unfinished");
    }
    int start = cursor;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    // The dot of an operator such as +. is no part of the name after it.
    while (start < cursor && text.charAt(start) == '.') {
      start++;
    }
    return new NameAtCursor(text, cursor, text.substring(start, cursor));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  private static boolean isInName(char character) {
    return Character.isLetterOrDigit(character) || "_'.#".indexOf(character) >= 0;
  }

  private record NameAtCursor(String line, int cursor, String word)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
