package org.minicaml.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.runtime.Abort;

/** Long and deep scripts compile, or are refused by name, on a thread with a 512 KiB stack. */
class CompilerLimitsTest {
  private static final long SMALL_STACK = 512 << 10;

  @Test
  void longListsCompile() throws Throwable {
    assertCompiles("List.length [" + repeat(20_000, i -> i + ";") + "]", "int");
    assertCompiles(
        "let f x = " + repeat(5_000, i -> "(x + " + i + ") :: ") + "[] in f 1", "int list");
  }

  /** All the elements are live while the array is filled, and each store needs a map of them. */
  @Test
  void anArrayOfTooManyComputedElementsIsRefused() throws Throwable {
    assertCompiles("fun (x : int) -> [|" + "[x];".repeat(10_000) + "|]", "int -> int list array");
    Request larger = request("fun x -> [|" + "[x];".repeat(30_000) + "|]");
    assertThatThrownBy(() -> compileOnSmallStack(larger))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("holds at once");
  }

  @Test
  void manyRefsAcrossManyBranchesCompile() throws Throwable {
    assertCompiles(
        "let x = read_int ()\n"
            + repeat(3_000, i -> "let r" + i + " = ref 0\n")
            + ";;"
            + repeat(3_000, i -> "if x > " + i + " then incr r" + i + ";")
            + repeat(3_000, i -> "x + !r" + i + " |> Sys.opaque_identity |> ignore;")
            + "x",
        "int");
  }

  @Test
  void aLongFunctionThatCapturesMuchCompiles() throws Throwable {
    assertCompiles(
        repeat(8_000, i -> "let v" + i + " = Sys.opaque_identity 0\n")
            + ";; fun x -> "
            + repeat(8_000, i -> "if x = v" + i + " then raise_notrace Exit;")
            + "x",
        "int -> int");
  }

  @Test
  void longChainsCompile() throws Throwable {
    assertCompiles(
        "let x = read_int () in " + repeat(5_000, i -> "let x = x * 3 + " + i + " in ") + "x",
        "int");
    assertCompiles(
        "let x = read_int () in "
            + repeat(3_000, i -> "if x = " + i + " then \"a\" else ")
            + "\"\"",
        "string");
  }

  @Test
  void wideMatchesCompile() throws Throwable {
    assertCompiles(
        "function " + repeat(2_000, i -> "| \"key" + i + "\" -> " + i) + "| _ -> 0",
        "string -> int");
    assertCompiles(
        "function " + repeat(1_000, i -> "| n when n > " + i + " -> n") + "| _ -> 0", "int -> int");
    assertCompiles(
        "function [" + repeat(1_000, i -> i + ";") + "] -> 1 | _ -> 0", "int list -> int");
  }

  /** The decision tree of these clauses has more than 2^30 leaves. */
  @Test
  void aMatchWithAnExponentialTreeCompiles() throws Throwable {
    int pairs = 30;
    String clauses =
        repeat(
            pairs,
            row ->
                "| ()"
                    + repeat(2 * pairs, column -> column % pairs == row ? ", true" : ", _")
                    + " -> "
                    + row);
    assertCompiles("let f = function " + clauses + " in ignore f", "unit");
  }

  @Test
  void deepNestingCompiles() throws Throwable {
    assertCompiles("let x = read_int () in x" + " + x".repeat(3_000), "int");
    assertCompiles(
        "let f = Sys.opaque_identity succ in " + "f (".repeat(1_000) + "0" + ")".repeat(1_000),
        "int");
    assertCompiles(
        "let x = read_int () in "
            + "(match x with 0 -> 0 | _ -> ".repeat(40)
            + "1"
            + ")".repeat(40),
        "int");
  }

  /** At this depth the bundles of variables are bundled in their turn. */
  @Test
  void nestedClosuresThatCaptureEverythingCompile() throws Throwable {
    int depth = 2_700;
    assertCompiles(
        "let ( let* ) = Sys.opaque_identity (fun (x : int) (f : int -> int) -> f x) in "
            + repeat(depth, i -> "let* x" + i + " = " + i + " in")
            + " Array.length (Sys.opaque_identity [|"
            + repeat(depth, i -> "x" + i + ";")
            + "|])",
        "int");
  }

  @Test
  void aLongChainOfFunctorsCompiles() throws Throwable {
    String chain = repeat(500, i -> "module F" + (i + 1) + " (X : S) : S = F" + i + " (X)\n");
    assertCompiles(
        "module type S = sig val x : int end module F0 (X : S) = X\n"
            + chain
            + "module M = F500 (struct let x = 1 end);; M.x",
        "int");
  }

  @Test
  void functorsThatMultiplyAreRefused() {
    String doubling =
        repeat(40, i -> "module F" + (i + 1) + " (X : S) : S = F" + i + " (F" + i + " (X))\n");
    String script =
        "module type S = sig end module F0 (X : S) = X\n"
            + doubling
            + "module M = F40 (struct end)";
    assertThatThrownBy(() -> compileOnSmallStack(request(script)))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("expands to more than the limit");
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    String script = "1" + " + 1".repeat(20_000);
    assertThatThrownBy(() -> compileOnSmallStack(request(script)))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("limit of 10000 levels");
  }

  @Test
  void compilingEndsAtTheDeadline() {
    Request request = request(repeat(5_000, i -> "let x = " + i + " + 1\n")).withTimeout(0);
    assertThatThrownBy(() -> compileOnSmallStack(request))
        .isInstanceOf(Abort.class)
        .hasMessageContaining("time limit");
  }

  @Test
  void aLongScriptEndsAtTheDeadlineToo() {
    Request request = request(repeat(20_000, i -> "let x = " + i + " + 1\n")).withTimeout(0);
    assertThatThrownBy(() -> Compiler.compile(request))
        .isInstanceOf(Abort.class)
        .hasMessageContaining("time limit");
  }

  /** Unless they are packed, the values that are live at each of these calls pass their limit. */
  @Test
  void manyDefinitionsThatPersistCompile() throws Throwable {
    Request request =
        request(repeat(7_000, i -> "let x" + i + " = Sys.opaque_identity succ 1\n"))
            .persistent(true);
    assertThat(compileOnSmallStack(request).definitions()).hasSize(7_000);
  }

  @Test
  void compilingEndsOnAnInterruptAndKeepsIt() {
    Request request = request(repeat(5_000, i -> "let x = " + i + " + 1\n"));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Compiler.translate(request))
          .isInstanceOf(Abort.class)
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static String repeat(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining(" "));
  }

  private static Request request(String script) {
    return Request.of(Source.of("long.ml", script), Host.CLOSED).verified();
  }

  private static void assertCompiles(String script, String resultType) throws Throwable {
    assertThat(compileOnSmallStack(request(script)).resultType()).hasToString(resultType);
  }

  private static ScriptInterface compileOnSmallStack(Request request) throws Throwable {
    FutureTask<ScriptInterface> task = new FutureTask<>(() -> Compiler.compile(request).script());
    new Thread(null, task, "small stack", SMALL_STACK).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }
}
