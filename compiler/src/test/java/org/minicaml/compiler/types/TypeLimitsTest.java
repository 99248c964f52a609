package org.minicaml.compiler.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minicaml.compiler.library.StandardLibrary;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;

/** Long scripts cost linear work, and explosive ones are refused, all on a small stack. */
class TypeLimitsTest {
  private static final long STACK = 512 << 10;

  @Test
  void worksInProportionToTheScript() throws Exception {
    List<IntFunction<String>> shapes =
        List.of(
            n -> lines(n, "let f# x = List.map (fun y -> (x, y + #)) [x]"),
            n -> "let v0 = 0 in " + lines(n, "let v# = v@ + 1 in") + " ()",
            n -> "type t0 = A0 " + lines(n, "type t# = A# of t@ | B# let v# = B#"),
            n -> lines(n, "type r# = { id : int; f# : int } let v# = { id = 1; f# = 2 }.id"),
            n ->
                "module M0 = struct let x = 0 end "
                    + lines(n, "module M# = struct let x = M@.x end"),
            n -> "let l = [" + lines(n, "(#, `T#, None);") + "]",
            n -> "let f = function " + lines(n, "| `T# x -> x + #"),
            n -> "type t = " + lines(n, "| C#") + " let f = function " + lines(n, "| C# -> #"),
            n -> "let rec f0 x = x " + lines(n, "and f# x = f@ x"),
            n -> lines(n, "module M# = struct let x# = 1 end open M# open List let v# = succ x#"),
            n -> "type t0 = int " + lines(n, "type t# = t@ let v# : t# = 1"),
            n -> lines(n, "let v# = order.f# + in#"));
    for (IntFunction<String> shape : shapes) {
      int small = polls(shape.apply(500));
      int large = polls(shape.apply(5000));
      assertTrue(large <= 12 * (small + 1), shape.apply(2) + ": " + small + " and then " + large);
    }
  }

  @Test
  void refusesTypesThatDoubleInDepth() {
    refuses("let f0 x = [x] " + lines(30, "let f# x = f@ (f@ x)"), "limit of 500 levels");
  }

  @Test
  void refusesTypesThatDoubleInSize() {
    refuses("let p0 x = x " + lines(40, "let p# = (p@, p@)"), "limit of 50000 parts");
  }

  @Test
  void refusesManyUsesOfALargeType() {
    refuses(
        "let p0 x = x " + lines(13, "let p# = (p@, p@)") + lines(5000, "let q# = p13"), "steps");
  }

  @Test
  void refusesAbbreviationsThatExpandExponentially() {
    refuses("type 'a t0 = 'a " + lines(40, "type 'a t# = 'a t@ t@"), "abbreviations expanded");
  }

  @Test
  void refusesFunctorsThatDoubleTheirResult() {
    refuses(
        "module F0 (X : sig end) = struct type t end "
            + lines(
                40,
                "module F# (X : sig end) = struct module A = F@ (struct end) module B = F@ (struct end) end"),
        "steps");
  }

  @Test
  void refusesSignaturesThatNestWithoutBound() {
    refuses(
        "module type S0 = sig end " + lines(200, "module type S# = sig module M : S@ end"),
        "limit of 100 levels");
  }

  @Test
  void comparesSharedTypesWithoutUnfoldingThem() throws Exception {
    String types =
        "type t0 = int type u0 = int " + lines(60, "type t# = t@ * t@ type u# = u@ * u@");
    String values = "let a0 = 1 let b0 = 1 " + lines(60, "let a# = (a@, a@) let b# = (b@, b@)");
    assertTrue(polls(types + " let f (x : t60) : u60 = x") < 10);
    assertTrue(polls(values + " let same = a60 = b60") < 10);
  }

  @Test
  void cutsALongMessageShort() {
    Diagnostic error =
        refuses("let a0 = 1 " + lines(60, "let a# = (a@, a@)") + " let x = a60 + 1", "int");
    assertTrue(error.message().length() < 1500, error.message());
  }

  @Test
  void stopsWhenThePollThrows() {
    String script = lines(2000, "let f# x = List.rev x");
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    assertInstanceOf(
        CancellationException.class,
        assertThrows(ExecutionException.class, () -> check(script, cancel)).getCause());
  }

  /** Repeats a line, with its number for {@code #} and the one before for {@code @}. */
  private static String lines(int count, String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> line.replace("#", String.valueOf(i)).replace("@", String.valueOf(i - 1)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The checker polls at a fixed number of steps, so this measures its work without a clock. */
  private static int polls(String script) throws Exception {
    AtomicInteger polls = new AtomicInteger();
    check(script, polls::incrementAndGet);
    return polls.get();
  }

  private static Diagnostic refuses(String script, String message) {
    Throwable cause =
        assertThrows(ExecutionException.class, () -> check(script, () -> {})).getCause();
    Diagnostic error = assertInstanceOf(CompileException.class, cause).diagnostic();
    assertTrue(error.message().contains(message), error.render());
    assertEquals("test.ml", error.span().file());
    return error;
  }

  private static void check(String script, Runnable poll) throws Exception {
    FutureTask<CheckedScript> task =
        new FutureTask<>(
            () ->
                TypeChecker.checkScript(
                    Parser.parseImplementation(Source.of("test.ml", script)),
                    StandardLibrary.FOR_SCRIPTS,
                    Host.OPEN,
                    poll));
    new Thread(null, task, "small stack", STACK).start();
    task.get();
  }
}
