package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.minicaml.MiniCaml;

/** The control operators where more than one script, or the host, takes part. */
class ControlAcrossEvaluationsTest {
  private final MiniCaml miniCaml = MiniCaml.builder().build();
  private final ScriptEngine engine = miniCaml.newEngine();

  private void assertRefused(String script, String reason) {
    assertThatThrownBy(() -> engine.eval(script))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aShiftFindsTheResetOfALaterScript() throws ScriptException {
    engine.eval("type step = Done | Next of int * (unit -> step)");
    engine.eval("let yield x = shift (fun k -> Next (x, k))");
    engine.eval("let rec sum = function Done -> 0 | Next (x, k) -> x + sum (k ())");
    assertThat(engine.eval("sum (reset (fun () -> yield 1; yield 2; Done))")).isEqualTo(3L);
  }

  @Test
  void aContinuationOutlivesItsEvaluation() throws ScriptException {
    engine.eval(
        "let saved = ref Fun.id let _ = reset (fun () -> 2 * shift (fun k -> saved := k; 0))");
    assertThat(engine.eval("!saved 10 + !saved 11")).isEqualTo(42L);
  }

  @Test
  void anEarlierLocalRefSurvivesALaterShift() throws ScriptException {
    engine.eval("let count step = let n = ref 0 in step (); incr n; !n");
    String twice = "reset (fun () -> count (fun () -> shift (fun k -> ignore (k ()); k ())))";
    assertThat(engine.eval(twice)).isEqualTo(2L);
  }

  @Test
  void anEscapeFunctionDoesNotOutliveItsEvaluation() throws ScriptException {
    engine.eval("let saved = ref (fun (_ : int) -> ()) let n = escape (fun k -> saved := k; 0)");
    assertRefused("try !saved 1 with _ -> ()", "escape function");
    assertThat(engine.eval("n")).isEqualTo(0L);
  }

  @Test
  void nothingIsCapturedAcrossACallFromJava() {
    engine.put("call", (Callback) LongSupplier::getAsLong);
    assertRefused("reset (fun () -> call (fun () -> shift (fun _ -> 1)))", "no reset");
    assertRefused("escape (fun out -> call (fun () -> out 1))", "escape function");
  }

  private interface Callback extends ToLongFunction<LongSupplier> {}

  @Test
  void typesOfOneTextInTwoScriptsDiffer() throws ScriptException {
    String box = "type box = Box of payload";
    engine.eval("type payload = int");
    engine.eval(box);
    engine.eval("let leave () = shift (fun _ -> Box 12345678)");
    engine.eval("type payload = string");
    engine.eval(box);
    assertRefused("let Box text = reset (fun () -> leave (); Box \"\") in text", "answer type");
  }

  @Test
  void aTypeThatALaterScriptSettlesIsNoWildcard() throws ScriptException {
    engine.eval("let saved = ref None let grab () = shift (fun k -> saved := Some k; k ())");
    assertThatThrownBy(
            () -> {
              engine.eval("reset (fun () -> grab (); 12345678)");
              engine.eval("String.length (Option.get !saved ())");
            })
        .hasMessageContaining("answer type");
  }

  @Test
  void inputsOfOpenTypesAreNoWildcards() throws ScriptException {
    engine.put("given", 12345678);
    engine.eval("let leave () : unit = shift (fun _ -> given)");
    engine.put("given", "text");
    assertRefused("reset (fun () -> leave (); given)", "answer type");
  }

  @Test
  void theGuidesLookupWaitsWithoutAThread() throws ScriptException {
    String source =
        Pattern.compile("```ocaml inputs\n(let rate .*?)```", Pattern.DOTALL)
            .matcher(CorpusFile.contentOf(Path.of("../docs/control.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    CompletableFuture<Double> rate = new CompletableFuture<>();
    Executor executor = Runnable::run;
    Function<String, CompletionStage<Double>> lookup = currency -> rate;
    CompletableFuture<Double> converted =
        miniCaml
            .compile("convert.ml", source, Double.class)
            .newEvaluation(Map.of("lookup", lookup, "currency", "EUR", "amount", 10.0))
            .runAsync(executor);
    assertThat(converted).isNotDone();
    rate.complete(1.5);
    assertThat(converted).isCompletedWithValue(15.0);
  }
}
