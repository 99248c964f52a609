package org.minicaml.compiler.regex;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Measures a pattern before RE2/J sees it. RE2/J has no limits of its own, cannot be interrupted
 * while it compiles, and recurses on the compiled program, which counted repetition multiplies.
 *
 * <p>The size bounds the instructions of that program and the work of making it. The syntax is
 * followed only as far as that needs: a malformed pattern is left for RE2/J to refuse.
 */
final class PatternSize {
  /** Enough for {@code .{1,1000}}, and little enough to match on a small stack. */
  static final int MAX_SIZE = 2500;

  /** Each thread of the matcher carries the positions of all groups. */
  static final int MAX_GROUPS = 100;

  static final int MAX_NESTING = 50;

  /** What matches no character counts double, since the matcher recurses through it. */
  private static final int EMPTY_WIDTH = 2;

  /** Its two ends, and a no-op if it is empty. */
  private static final int GROUP = 3;

  /** The branches around a repeated piece. */
  private static final int LOOP = 2;

  /** A class such as {@code \pL} is hundreds of ranges to copy and sort, once however repeated. */
  private static final int UNICODE_CLASS = 80;

  /** To ignore case, RE2/J visits every code point of a range. */
  private static final int FOLDED_CODE_POINTS_PER_UNIT = 32;

  /** RE2/J never finishes looking for the other cases of these old Cyrillic letters. */
  private static final int FIRST_UNFOLDABLE = 0x1C80;

  private static final int LAST_UNFOLDABLE = 0x1C88;

  /** What {@link #character} gives for an escape that is not one character. */
  private static final int NO_CHARACTER = -1;

  private final String pattern;
  private int position;

  /** Once set it stays set, which errs on the safe side. */
  private boolean ignoreCase;

  /** For each open group, the size of what precedes it in the group around it. */
  private final Deque<Integer> enclosing = new ArrayDeque<>();

  private int groups;

  /** The size of the innermost open group so far. */
  private int size;

  /** The part of {@link #size} that a repetition would apply to. */
  private int last;

  /** The work on character classes, which a repetition does not multiply. */
  private int classes;

  private PatternSize(String pattern, boolean ignoreCase) {
    this.pattern = pattern;
    this.ignoreCase = ignoreCase;
  }

  /**
   * Returns the size of a pattern.
   *
   * @throws PatternSyntaxException if it is past a limit
   */
  static int of(String pattern, boolean ignoreCase) {
    return new PatternSize(pattern, ignoreCase).measure();
  }

  private int measure() {
    int total = 0;
    while (position < pattern.length()) {
      item();
      total = size + classes;
      for (int outer : enclosing) {
        total += outer;
      }
      require(total <= MAX_SIZE, "its expanded size is over the limit of " + MAX_SIZE);
    }
    return total;
  }

  private void item() {
    if (accept("(")) {
      openGroup();
    } else if (!enclosing.isEmpty() && accept(")")) {
      int group = size + GROUP;
      size = enclosing.pop();
      atom(group);
    } else if (accept("[")) {
      characterClass();
    } else if (accept("*") || accept("+") || accept("?")) {
      accept("?");
      replaceLast(last + LOOP);
    } else if (accept("\\Q")) {
      while (position < pattern.length() && !accept("\\E")) {
        literal(next());
      }
    } else if (sees(0, "|^$") || (sees(0, "\\") && sees(1, "AbBz"))) {
      character();
      atom(EMPTY_WIDTH);
    } else if (!countedRepetition()) {
      literal(character());
    }
  }

  private void atom(int atomSize) {
    size += atomSize;
    last = atomSize;
  }

  private void replaceLast(int newSize) {
    size -= last;
    atom(newSize);
  }

  private void literal(int code) {
    fold(code, code);
    atom(1);
  }

  private void openGroup() {
    if (accept("?P<") || accept("?<")) {
      skipPast('>');
      groups++;
    } else if (accept("?")) {
      while (sees(0, "imsU-")) {
        ignoreCase |= next() == 'i';
      }
      if (accept(")")) {
        // Only flags: a repetition after them applies to what came before them.
        return;
      }
      accept(":");
    } else {
      groups++;
    }
    require(groups <= MAX_GROUPS, "it has more than " + MAX_GROUPS + " groups");
    require(enclosing.size() < MAX_NESTING, "it is nested more than " + MAX_NESTING + " deep");
    enclosing.push(size);
    size = 0;
    last = 0;
  }

  /** Reads {@code {n}}, {@code {n,}} or {@code {n,m}}, if one is next. */
  private boolean countedRepetition() {
    int start = position;
    if (accept("{") && atCount()) {
      int least = number(10, Integer.MAX_VALUE);
      int most = least;
      if (accept(",")) {
        most = atCount() ? number(10, Integer.MAX_VALUE) : least + LOOP;
      }
      if (accept("}")) {
        accept("?");
        long expanded = (long) last * Math.max(1, most) + Math.max(0, most - least);
        replaceLast((int) Math.min(expanded, MAX_SIZE + 1));
        return true;
      }
    }
    position = start;
    return false;
  }

  /** With a leading zero it is no count, and the braces are ordinary characters. */
  private boolean atCount() {
    return isDigit(0, 10) && !(sees(0, "0") && isDigit(1, 10));
  }

  private void characterClass() {
    accept("^");
    do {
      if (pattern.startsWith("[:", position) && pattern.indexOf(":]", position) >= 0) {
        position = pattern.indexOf(":]", position) + 2;
        classes++;
        continue;
      }
      int low = character();
      boolean isRange = low != NO_CHARACTER && sees(0, "-") && !sees(1, "]") && accept("-");
      fold(low, isRange ? character() : low);
    } while (position < pattern.length() && !accept("]"));
    atom(1);
  }

  private void fold(int low, int high) {
    if (ignoreCase && low <= high) {
      require(
          high < FIRST_UNFOLDABLE || low > LAST_UNFOLDABLE,
          "case cannot be ignored for the characters from U+1C80 to U+1C88");
      classes += (high - low) / FOLDED_CODE_POINTS_PER_UNIT;
    }
  }

  /** Reads a character or an escape. Those that stand for a control character are near enough. */
  private int character() {
    if (!accept("\\")) {
      return next();
    }
    if (accept("p") || accept("P")) {
      classes += UNICODE_CLASS;
      if (next() == '{') {
        skipPast('}');
      }
      return NO_CHARACTER;
    }
    if (accept("x{")) {
      int code = number(16, Integer.MAX_VALUE);
      accept("}");
      return code;
    }
    if (accept("x")) {
      return number(16, 2);
    }
    if (isDigit(0, 8)) {
      return number(8, 3);
    }
    int escaped = next();
    return "dDsSwW".indexOf(escaped) >= 0 ? NO_CHARACTER : escaped;
  }

  /** Reads digits. The value stops growing once it is too large for a count or a code point. */
  private int number(int radix, int maxDigits) {
    int value = 0;
    for (int digits = 0; digits < maxDigits && isDigit(0, radix); digits++) {
      value = Math.min(value * radix + Character.digit(next(), radix), Character.MAX_CODE_POINT);
    }
    return value;
  }

  private int next() {
    if (position == pattern.length()) {
      return NO_CHARACTER;
    }
    int code = pattern.codePointAt(position);
    position += Character.charCount(code);
    return code;
  }

  private boolean accept(String expected) {
    boolean found = pattern.startsWith(expected, position);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  private void skipPast(char closing) {
    int found = pattern.indexOf(closing, position);
    position = found < 0 ? pattern.length() : found + 1;
  }

  private boolean sees(int ahead, String characters) {
    int index = position + ahead;
    return index < pattern.length() && characters.indexOf(pattern.charAt(index)) >= 0;
  }

  private boolean isDigit(int ahead, int radix) {
    return sees(ahead, "0123456789abcdefABCDEF")
        && Character.digit(pattern.charAt(position + ahead), radix) >= 0;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new PatternSyntaxException(otherwise);
    }
  }
}
