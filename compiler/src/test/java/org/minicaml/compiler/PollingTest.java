package org.minicaml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;

/**
 * A poll comes after a fixed number of steps. So to count polls shows, without a clock, that each
 * stage can be stopped, and that the work is linear.
 */
class PollingTest {
  private static final long LARGE_STACK = 256L << 20;

  private static final List<String> STAGES =
      List.of(
          "Lexer",
          "Operands",
          "TypeChecker",
          "Translator",
          "DecisionTree",
          "AnfConversion",
          "CpsConversion",
          "Loops",
          "Pruning",
          "Contification",
          "Simplifier",
          "Promotion",
          "Currying",
          "Workers",
          "Unboxing",
          "Bundling",
          "Census",
          "FreeVariables",
          "LambdaLifting",
          "ClosureConversion",
          "Packing",
          "Lowering",
          "Liveness",
          "FrameLayout",
          "Encoder");

  /** A stage that polls only between functions or between passes fails this. */
  @Test
  void everyStagePollsInProportionToOneLongFunction() throws Exception {
    Map<String, Integer> small = pollsByClass(longFunction(1_000));
    Map<String, Integer> large = pollsByClass(longFunction(4_000));

    for (String stage : STAGES) {
      int before = small.getOrDefault(stage, 0);
      assertThat(large.getOrDefault(stage, 0))
          .as(stage)
          .isGreaterThanOrEqualTo(Math.max(3, 2 * before));
    }
  }

  static Stream<Named<IntFunction<String>>> shapes() {
    return Stream.of(
        Named.of(
            "functions that call each other",
            n ->
                "let f0 x = x + zero\n"
                    + repeat(n, "let f# = function 0 -> # | x -> x * f@ (x - 1)\n")
                    + ";; f"
                    + n
                    + " zero"),
        Named.of(
            "a chain of let*",
            n ->
                "let ( let* ) = Option.bind let next = Sys.opaque_identity Option.some;; let x0 = zero + 1 in "
                    + repeat(n, "let* x# = next x@ in ")
                    + "Some x"
                    + n),
        Named.of(
            "nested closures that capture everything",
            n ->
                "let pass : (int -> int) -> int = Sys.opaque_identity (fun f -> f zero);; "
                    + repeat(n, "pass (fun x# -> ")
                    + "Array.length (Sys.opaque_identity [|"
                    + repeat(n, "x#;")
                    + "|])"
                    + ")".repeat(n)),
        Named.of(
            "nested recursive functions",
            n ->
                repeat(n, "let rec f x = if x > # && zero > 1 then 1 + f (x - 1) else (")
                    + "0"
                    + ") in f zero".repeat(n)));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void fourTimesTheScriptTakesFarFromSixteenTimesTheSteps(IntFunction<String> shape)
      throws Exception {
    assertThat(polls(shape.apply(1_000))).isLessThan(7 * polls(shape.apply(250)));
  }

  private static String longFunction(int lines) {
    return "let rec half x = if x < 1. then x else 1. +. half (x /. 2.);;\n"
        + "let total = ref 0. in\n"
        + repeat(
            lines, "(match zero with 0 | # -> total := !total +. half #. | _ -> print_int #);\n")
        + "!total";
  }

  /** Repeats a line, with its number for {@code #} and the number before for {@code @}. */
  private static String repeat(int count, String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> line.replace("#", "" + i).replace("@", "" + (i - 1)))
        .collect(Collectors.joining());
  }

  private static int polls(String script) throws InterruptedException, ExecutionException {
    int[] polls = {0};
    compile(script, () -> polls[0]++);
    return polls[0];
  }

  /** Counts each poll for all the classes that are on the stack. */
  private static Map<String, Integer> pollsByClass(String script)
      throws InterruptedException, ExecutionException {
    Map<String, Integer> polls = new HashMap<>();
    compile(script, () -> classesOnStack().forEach(name -> polls.merge(name, 1, Integer::sum)));
    return polls;
  }

  private static Set<String> classesOnStack() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .map(frame -> frame.getDeclaringClass().getSimpleName())
                    .collect(Collectors.toSet()));
  }

  private static void compile(String script, Runnable poll)
      throws InterruptedException, ExecutionException {
    Request request = Request.of(Source.of("long.ml", script), Host.OPEN);
    MiddleEnd.Options options =
        new MiddleEnd.Options(false, false, Set.of(), (stage, text) -> {}, poll);
    FutureTask<?> task =
        new FutureTask<>(
            () -> {
              Lambda.Function main = FrontEnd.translate(request, Parser.MAX_DEPTH, poll).main();
              return MiddleEnd.compile(main, options);
            });
    new Thread(null, task, "large stack", LARGE_STACK).start();
    task.get();
  }
}
