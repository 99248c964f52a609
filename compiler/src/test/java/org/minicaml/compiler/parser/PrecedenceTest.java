package org.minicaml.compiler.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.syntax.SyntaxPrinter;

class PrecedenceTest {
  private static String tree(String script) {
    return SyntaxPrinter.print(Parser.parseImplementation(Source.of("test.ml", script)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '\0',
      textBlock =
          """
          a - b - c                      is (a - b) - c
          a + b * c mod d                is a + ((b * c) mod d)
          a ** b lsl c                   is a ** (b lsl c)
          a *. b ** c                    is a *. (b ** c)
          - a ** b                       is (- a) ** b
          - f x                          is - (f x)
          f -1                           is (f) - (1)
          a @ b :: c ^ d                 is a @ ((b :: c) ^ d)
          a + b :: c                     is (a + b) :: c
          a = b ^ c < d                  is (a = (b ^ c)) < d
          a |> f = b                     is (a |> f) = b
          f @@ g @@ a + b                is f @@ (g @@ (a + b))
          a || b && c || d               is a || ((b && c) || d)
          a := b, c || d                 is a := (b, (c || d))
          a.x <- b := c                  is a.x <- (b := c)
          a + b.x <- c + d               is a + (b.x <- (c + d))
          !a.x                           is (!a).x
          f !a b.(i).x                   is f (!a) ((b.(i)).x)
          f a ## b                       is f (a ## b)
          a.(i) <- s.[j]                 is (a.(i) <- (s.[j]))
          Some a :: b                    is (Some a) :: b
          f ~x ?y                        is f ~x:x ?y:y
          { a; b = c }                   is { a = a; b = c; }
          if a then b; c                 is (if a then b); c
          if a then b else c, d          is if a then b else (c, d)
          if a then b := c               is if a then (b := c)
          if a then if b then c else d   is if a then (if b then c else d)
          a + if b then c else d + e     is a + (if b then c else (d + e))
          a + let b = c in d; e          is a + (let b = c in d; e)
          fun a -> b; c                  is (fun a -> (b; c))
          [ a, b; c ]                    is [ (a, b); c ]
          assert a && b                  is (assert a) && b
          a + b [@inline] * c            is (a + b) * c
          function A -> function B -> b | C -> c is function A -> (function B -> b | C -> c)
          function A | B as c -> d       is function ((A | B) as c) -> d
          function a, b | c, d -> e      is function (a, b) | (c, d) -> e
          function A a :: b, c -> d      is function ((A a) :: b), c -> d
          function lazy a :: b -> c      is function (lazy a) :: b -> c
          (x : a * b list -> c -> d)     is (x : (a * (b list)) -> (c -> d))
          (x : n:a * b -> c)             is (x : n:(a * b) -> c)
          0x10 + 0o7 + 0b1_1 + 0x1p1     is 16 + 7 + 3 + 2.
          "\\x41\\066\\o103\\u{e9}"      is {x|ABCé|x}
          a (* (* "*)" *) '"' *) b       is a b
          """)
  void readsAs(String script, String explicit) {
    assertEquals(tree(explicit), tree(script));
  }

  @Test
  void parenthesesChangeTheTree() {
    assertNotEquals(tree("a - (b - c)"), tree("a - b - c"));
  }

  @Test
  void printsTheTree() {
    assertEquals(
        "(Eval (Apply + [(Apply f [\"a\\010\" 'b']) -1] operator))\n", tree("f \"a\\n\" 'b' + -1"));
  }
}
