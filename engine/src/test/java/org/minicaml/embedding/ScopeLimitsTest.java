package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minicaml.embedding.Engines.assertStopped;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.minicaml.LimitException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.runtime.heap.Arenas;

/** What a scope keeps between evaluations is bounded, and outlives a limit. */
class ScopeLimitsTest {
  private static final int BUDGET = 8 << 20;
  private static final int SCOPE_BYTES = 100_000;

  /** Keeps scopes until one is refused, drops them, and makes one more. */
  public static final class Hoarder {
    private Hoarder() {}

    public static void main(String[] arguments) throws ScriptException {
      MiniCaml host = MiniCaml.builder().build();
      String script = "let text = String.make " + SCOPE_BYTES + " 'a';; String.length text";
      List<ScriptEngine> engines = new ArrayList<>();
      try {
        while (engines.size() < 3 * BUDGET / SCOPE_BYTES) {
          ScriptEngine engine = host.newEngine();
          engine.eval(script);
          engines.add(engine);
        }
      } catch (LimitException e) {
        System.out.println("refused " + e.limit() + " " + engines.size());
      }
      engines.clear();
      System.out.println("then " + evaluateWhenThereIsRoom(host, script));
    }

    /** A search for dropped scopes that found none is not repeated at once. */
    private static Object evaluateWhenThereIsRoom(MiniCaml host, String script)
        throws ScriptException {
      long giveUp = System.nanoTime() + Duration.ofSeconds(30).toNanos();
      while (true) {
        try {
          return host.newEngine().eval(script);
        } catch (LimitException e) {
          if (System.nanoTime() > giveUp) {
            throw e;
          }
        }
      }
    }
  }

  @Test
  void scopesCountInTheSharedBudget() throws Exception {
    String path = Jvms.classPath() + File.pathSeparator + Jvms.locate(Hoarder.class);
    String output = Jvms.java("-Dminicaml.budget=" + BUDGET, "-cp", path, Hoarder.class.getName());
    String refusal = output.lines().filter(line -> line.startsWith("refused")).findFirst().get();
    assertThat(refusal).startsWith("refused BUDGET ");
    int kept = Integer.parseInt(refusal.substring("refused BUDGET ".length()));
    assertThat(kept * SCOPE_BYTES).isBetween(BUDGET / 2, BUDGET);
    assertThat(output).contains("then " + SCOPE_BYTES);
  }

  @Test
  void aScopeWithNoRoomForItsCopyLosesNothing() throws ScriptException {
    ScriptEngine engine = Engines.limited(Limits.defaults());
    engine.eval("let count = ref 0");
    long budget = Arenas.budget();
    try {
      Arenas.setBudget(0);
      engine.eval("let text = String.make 1000 'a';; incr count");
      engine.eval("incr count");
    } finally {
      Arenas.setBudget(budget);
    }
    for (long expected = 1003; expected < 1006; expected++) {
      assertThat(engine.eval("incr count; !count + String.length text")).isEqualTo(expected);
    }
  }

  @Test
  void aLargeScopeKeepsWhatAStoppedScriptChanged() throws ScriptException {
    ScriptEngine engine = Engines.limited(Limits.defaults());
    engine.eval("let cells = Array.init 300_000 (fun i -> ref i) let rounds = ref 0");
    String endless =
        """
        let unfinished = 1;;
        while true do
          let i = !rounds mod 300_000 in
          cells.(i) <- ref (i + 1);
          incr rounds
        done
        """;
    for (int fuel = 1_000_000; fuel < 30_000_000; fuel *= 3) {
      engine.put("minicaml.fuel", fuel);
      assertStopped(Limit.FUEL, () -> engine.eval(endless));
    }
    engine.put("minicaml.fuel", "none");
    for (int millis = 1; millis < 20; millis += 3) {
      engine.put("minicaml.timeout", Duration.ofMillis(millis));
      assertStopped(Limit.TIME, () -> engine.eval(endless));
    }
    engine.put("minicaml.timeout", "none");
    assertThat(engine.eval("Array.fold_left (fun sum cell -> sum + !cell) 0 cells"))
        .isEqualTo(300_000L * 300_001 / 2);
    assertThat(engine.get("unfinished")).isNull();
  }
}
