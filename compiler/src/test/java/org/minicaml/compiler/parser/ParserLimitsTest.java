package org.minicaml.compiler.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.syntax.SyntaxPrinter;

class ParserLimitsTest {
  private static final int MANY = 20_000;

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small stack", 256 << 10).start();
    return task.get();
  }

  private static String parseAndPrint(String script) {
    return SyntaxPrinter.print(Parser.parseImplementation(Source.of("test.ml", script)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          [               § 1;                § ]
          [|              § 1;                § |]
          ''              § 1 ::              § []
          ''              § 1,                § 1
          ''              § 'f x;'            § ()
          ''              § 'let x = 1 in '   § x
          ''              § 'let x = 1 '      § ''
          ''              § 'if a then b else ' § c
          function        § '| 1 -> 2 '       § ''
          function        § '| 1 '            § -> 2
          'type t = '     § '| A '            § ''
          {               § a = 1;            § }
          """)
  void lengthCostsNoDepth(String before, String repeated, String after) throws Exception {
    String script = before + repeated.repeat(MANY) + after;
    assertFalse(onSmallStack(() -> parseAndPrint(script)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          ''            § (                  § 1    § )
          ''            § [                  § 1    § ]
          ''            § '{a='              § 1    § }
          ''            § '1 + '             § 1    § ''
          ''            § 'a ^ '             § a    § ''
          ''            § '- '               § a    § ''
          ''            § '! '               § a    § ''
          ''            § ''                 § a    § .b
          ''            § ''                 § f    § ' x'
          ''            § 'fun x -> '        § x    § ''
          ''            § 'let x = '         § 1    § ' in x'
          ''            § 'let* x = 1 in '   § x    § ''
          ''            § 'if a then '       § b    § ''
          ''            § 'match a with _ -> ' § b  § ''
          ''            § 'a.b <- '          § c    § ''
          ''            § 'a [@b '           § c    § ]
          'let f '      § (                  § x    § )
          'function '   § 'A '               § x    § ''
          'function '   § ''                 § x    § ' as y'
          'function '   § '1 :: '            § x    § ''
          ''            § 'let open struct ;; ' § 1 § ' end in 1'
          'type t = '   § 'a -> '            § a    § ''
          'type t = '   § ''                 § a    § ' list'
          'type t = '   § '[ `A of '         § a    § ]
          ''            § 'module M = struct ' § '' § ' end'
          'module M = ' § 'functor (X : S) -> ' § X § ''
          'module M = ' § ''                 § F    § (X)
          'module type S = ' § 'sig module M : ' § S § ' end'
          'module type S = ' § ''            § S    § ' with type t = a'
          """)
  void nestingIsRefusedBeforeTheStackEnds(String start, String opening, String core, String closing)
      throws Exception {
    String script = start + opening.repeat(MANY) + core + closing.repeat(MANY);
    SyntaxException refusal =
        onSmallStack(() -> assertThrows(SyntaxException.class, () -> parseAndPrint(script)));
    assertEquals(SyntaxException.Reason.TOO_DEEP, refusal.reason(), refusal.getMessage());
  }

  @Test
  void commentsNestFreely() throws Exception {
    String script = "(*".repeat(MANY) + "*)".repeat(MANY) + "1";
    assertEquals("(Eval 1)\n", onSmallStack(() -> parseAndPrint(script)));
  }

  @Test
  void theSourceHasALimit() {
    String longest = " ".repeat(Parser.MAX_SOURCE_LENGTH);
    assertEquals("", parseAndPrint(longest));
    SyntaxException refusal = assertThrows(SyntaxException.class, () -> parseAndPrint(longest + 1));
    assertTrue(refusal.getMessage().contains("longer than the limit"));
  }

  @Test
  void aMessageIsShortHoweverLongTheLine() {
    String script = "1 + 2, ".repeat(MANY) + "9".repeat(MANY);
    SyntaxException refusal = assertThrows(SyntaxException.class, () -> parseAndPrint(script));
    assertTrue(refusal.getMessage().length() < 600, refusal.getMessage());
  }
}
