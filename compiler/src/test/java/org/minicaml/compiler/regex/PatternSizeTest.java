package org.minicaml.compiler.regex;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternSizeTest {
  /** Pieces of syntax, among them all that can hide a bracket or a count from a careless reader. */
  private static final List<String> PIECES =
      List.of(
          ("a b . ( ( ) ) ) (?: (?i) (?i: (?P<n> [ [^ ] - [:alpha:] [: :] | * + ? ^ \\b \\d \\pL"
                  + " \\p{Lu} \\Q \\E \\( \\] \\\\ \\x{41} \\x29 \\051 { } {9} {9} {0,9} {9,} {0} {09}")
              .split(" ", -1));

  /** Every program has these instructions: fail, match, and a no-op if it is empty. */
  private static final int OVERHEAD = 3;

  @Test
  void boundsTheProgramThatRe2jMakes() {
    Random random = new Random(1);
    int compiled = 0;
    for (int trial = 0; trial < 40_000; trial++) {
      StringBuilder pattern = new StringBuilder();
      for (int pieces = 1 + random.nextInt(9); pieces > 0; pieces--) {
        pattern.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        int size = PatternSize.of(pattern.toString(), false);
        int instructions = Pattern.compile(pattern.toString()).programSize();
        assertTrue(instructions <= size + OVERHEAD, pattern + ": " + instructions + " > " + size);
        compiled++;
      } catch (PatternSyntaxException malformed) {
        // Most random patterns are.
      }
    }
    assertTrue(compiled > 5000, "Only " + compiled + " patterns were valid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((a{1000}){1000}){1000}",
        "(a{100}[)]){100}",
        "(a{100}\\Q)\\E){100}",
        "a{100}(?i){100}",
        "a{99999999999999999999}",
        "(?i)\\x{1C80}",
        "(?i)[\\x{100}-\\x{2000}]",
        "(?i)[\\x{2000}-\\x{10FFFF}]"
      })
  void refuses(String pattern) {
    assertThrows(PatternSyntaxException.class, () -> PatternSize.of(pattern, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".{1,1000}", "(?i)[\\pL\\d._-]{1,64}@([a-z0-9-]{1,63}\\.){1,8}[a-z]{2,63}"})
  void admits(String pattern) {
    assertTrue(PatternSize.of(pattern, false) <= PatternSize.MAX_SIZE);
  }
}
