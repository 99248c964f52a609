package org.minicaml.conformance;

import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.minicaml.MiniCaml;
import org.minicaml.Tier;

/** Runs a generated program through the engine, in ways that move its data between arenas. */
final class Hosts {
  private final MiniCaml miniCaml;

  Hosts(Tier tier) {
    miniCaml = MiniCaml.builder().tier(Way.hasNativeCode() ? tier : Tier.MACHINE).build();
  }

  /** Evaluates each definition as a script of its own, and returns what they print. */
  String phraseByPhrase(String program) throws ScriptException {
    StringWriter output = new StringWriter();
    ScriptEngine engine = miniCaml.newEngine();
    engine.getContext().setWriter(output);
    for (String phrase : program.split("\n(?! )", -1)) {
      engine.eval(phrase);
    }
    return output.toString();
  }

  /** Parks the program each time that it notes a number, and returns what it prints. */
  String parkedOften(String program) throws ScriptException {
    Queue<CompletableFuture<Long>> waits = new ArrayDeque<>();
    Supplier<CompletionStage<Long>> pause =
        () -> {
          CompletableFuture<Long> wait = new CompletableFuture<>();
          waits.add(wait);
          return wait;
        };
    StringWriter output = new StringWriter();
    CompletableFuture<?> result =
        miniCaml
            .compile(
                "generated.ml",
                program.replace("let note n =", "let note n = let n = n + pause () in"))
            .newEvaluation(Map.of("pause", pause))
            .output(output)
            .runAsync(Runnable::run);
    while (!result.isDone()) {
      waits.remove().complete(0L);
    }
    result.join();
    return output.toString();
  }
}
