package org.minicaml.benchmarks.soak;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.minicaml.benchmarks.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes engines and scripts by the hundred thousand, closes nothing, and watches memory. */
@Command(name = "soak", description = "Shows that new engines and new scripts leak nothing.")
public final class Leaks implements Callable<Integer> {
  private static final int SAMPLES = 5;
  private static final int HOT_EVERY = 4;
  private static final int HOT_STEPS = 100_000;
  private static final String DEFINING =
      """
      type line = { name : string; quantity : int }
      let lines = ref [ { name = "first"; quantity = n } ]
      let add name quantity = lines := { name; quantity } :: !lines
      let total () = List.fold_left (fun sum line -> sum + line.quantity) 0 !lines;;
      add "second" 1;
      total ()
      """;

  @Option(
      names = "--engines",
      description = "Evaluations with a new engine (default: ${DEFAULT-VALUE}).")
  int engines = 1_000_000;

  @Option(names = "--scripts", description = "Distinct scripts (default: ${DEFAULT-VALUE}).")
  int scripts = 200_000;

  private final MeterRegistry registry = new SimpleMeterRegistry();
  private final ScriptEngineManager manager = new ScriptEngineManager();

  private interface Step {
    void run(int index) throws ScriptException;
  }

  @Override
  public Integer call() throws Exception {
    Metrics.addRegistry(registry);
    watch("New engines", engines, this::define);
    watch("Distinct scripts", scripts, this::runDistinct);
    return 0;
  }

  private void define(int index) throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("minicaml");
    engine.put("n", index);
    expect(index + 1L, engine.eval(DEFINING));
  }

  private void runDistinct(int index) throws ScriptException {
    long steps = index % HOT_EVERY == 0 ? HOT_STEPS : 10;
    ScriptEngine engine = manager.getEngineByName("minicaml");
    engine.put("steps", steps);
    String source =
        "let rec sum i s = if i = 0 then s else sum (i - 1) (s + i + " + index + ");; sum steps 0";
    expect(steps * (steps + 1) / 2 + steps * index, engine.eval(source));
  }

  private static void expect(long expected, Object result) {
    if (!Long.valueOf(expected).equals(result)) {
      throw new IllegalStateException("Expected " + expected + ", got " + result);
    }
  }

  private void watch(String title, int count, Step step) throws ScriptException, IOException {
    Table table =
        new Table(
            List.of(
                title, "Heap, MiB", "Metaspace", "Resident", "Native code", "Native compilations"));
    long start = System.nanoTime();
    for (int done = 1; done <= count; done++) {
      step.run(done);
      if (done % Math.max(1, count / SAMPLES) == 0) {
        double compilations =
            registry.get("minicaml.native.compilations").functionCounter().count();
        table.add(
            List.of(
                Integer.toString(done),
                Memory.mebibytes((double) Memory.liveHeap()),
                Memory.mebibytes((double) Memory.metaspace()),
                Memory.mebibytes((double) Memory.resident()),
                Memory.mebibytes(registry.get("minicaml.native.code").gauge().value()),
                Long.toString((long) compilations)));
      }
    }
    System.out.println(
        table + Table.time((double) (System.nanoTime() - start) / count) + " each\n");
  }
}
