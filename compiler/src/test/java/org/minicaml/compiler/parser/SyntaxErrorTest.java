package org.minicaml.compiler.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minicaml.compiler.source.Source;

class SyntaxErrorTest {
  private static SyntaxException refusal(String script) {
    return assertThrows(
        SyntaxException.class, () -> Parser.parseImplementation(Source.of("test.ml", script)));
  }

  @Test
  void showsThePlaceAndTheCause() {
    assertEquals(
        """
        test.ml:3:3: error: Syntax error: expected `in`, but found `let`
          3 |   let z = 2 in
            |   ^^^
          hint: The `let` at line 2, column 3 has no matching `in`.\
        """,
        refusal("let f x =\r\n  let y = x + 1\r\n  let z = 2 in\r\n  y * z").getMessage());
  }

  /** The error is expected where the script has a section sign. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " says ",
      quoteCharacter = '\0',
      textBlock =
          """
          if a then b; §else c            says A `;` ends an `if`
          if (a) { b } §else { c }        says with no braces
          if a §and b then c              says `&&`
          if a then b elif c §then d      says `else if`
          match x with A §=> 1            says The arrow is written `->`
          let §type = 3                   says `type` is a keyword
          let §method = 3                 says `method` is a keyword
          order.§class                    says Host.field "class"
          let x §== 3                     says a single `=`
          let x§=-1                       says Put a space after `=`
          [1; 2§)                         says The `[` at line 1, column 1 has no matching `]`
          { a§: 1 }                       says `{ x = 1; y = 2 }`
          let s = §'hello'                says double quotes
          let s = §"abc                   says not terminated
          1 §(* (* *)                     says Comments nest
          §// note                        says (* like this *)
          a ? b §: c                      says `if a then b else c`
          for §(i = 0; i < n; i++) { }    says `for i = 1 to n do ... done`
          for x §in l do () done          says List.iter
          let x = §.5                     says 0.5
          let x = §4611686018427387905    says The largest int
          x §<- 3                         says `r := v`
          fun a§, b -> a                  says `fun a b -> ...`
          type t = A of int§, int         says `*`
          type t = { a : int§, b : int }  says separated by `;`
          let x : §List<int> = []         says `int list`
          Some a §b                       says `C (a, b)`
          let s = §“a”                    says a curly quote
          let§\u00A0x = 1                 says a non-breaking space
          1 §– 2                          says a typographic dash
          let s = "😀" and §é = 1          says a letter outside ASCII
          """)
  void explainsTheSlip(String marked, String explanation) {
    SyntaxException refusal = refusal(marked.replace("§", ""));
    assertTrue(refusal.getMessage().contains(explanation), refusal.getMessage());
    assertEquals(
        marked.codePointCount(0, marked.indexOf('§')) + 1, refusal.diagnostic().span().column());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " needs ",
      quoteCharacter = '\0',
      textBlock =
          """
          class a = object end          needs objects
          let o = new a                 needs objects
          o#m                           needs objects
          let f (o : < m : int >) = o   needs objects
          type _ t = A : int t          needs GADTs
          let m = (module M : S)        needs first-class modules
          let f (module M : S) = 1      needs first-class modules
          module M = (val m : S)        needs first-class modules
          module rec A : S = B          needs recursive modules
          type t = ..                   needs extensible variants
          type t += A                   needs extensible variants
          external f : int = "f"        needs `external`
          let%lwt x = 1 in x            needs extension nodes
          1n                            needs nativeint
          a.{1}                         needs Bigarray
          ;; #use "a.ml"                needs toplevel directives
          """)
  void namesWhatIsLeftOut(String script, String feature) {
    SyntaxException refusal = refusal(script);
    assertEquals(SyntaxException.Reason.LEFT_OUT, refusal.reason());
    assertTrue(refusal.diagnostic().message().contains(feature), refusal.getMessage());
  }

  @Test
  void onlyTheLibraryMayDeclareExternals() {
    Source source = Source.library("test.ml", "external f : int -> int = \"f\"");
    assertEquals(1, Parser.parseImplementation(source).size());
  }
}
