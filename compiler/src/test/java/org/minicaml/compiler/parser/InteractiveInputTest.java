package org.minicaml.compiler.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteractiveInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "let x =",
        "let x = 1 in",
        "(1 +",
        "\"a",
        "{|a",
        "(* a",
        "match x with",
        "type t ="
      })
  void waitsForMore(String input) {
    assertTrue(Parser.isIncomplete(input));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "let x = 1", "1 + 2;;", "1 + )", "let x = ;;", "“"})
  void doesNotWaitForWhatIsWholeOrWrong(String input) {
    assertFalse(Parser.isIncomplete(input));
  }

  @Test
  void highlightsUnfinishedAndFaultyText() {
    String text = "let x = Some 1 (* a *) + é \"b";
    List<String> regions =
        Highlighter.regions(text).stream()
            .map(region -> region.style() + " " + text.substring(region.start(), region.end()))
            .toList();
    assertEquals(
        List.of(
            "KEYWORD let",
            "OPERATOR =",
            "CONSTRUCTOR Some",
            "NUMBER 1",
            "COMMENT (* a *)",
            "OPERATOR +",
            "ERROR é",
            "STRING \"b"),
        regions);
  }
}
