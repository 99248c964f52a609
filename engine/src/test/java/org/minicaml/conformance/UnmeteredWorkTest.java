package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

/** Work that is easy to leave out of the limits: returns, moves, and writing native code. */
class UnmeteredWorkTest {
  static List<Way> ways() {
    return Way.available(Way.MACHINE, Way.NATIVE);
  }

  /** Recurs, prints at the deepest point, and then does some steps of work in each frame. */
  private static Program recursion(int depth, int steps) {
    return compile(
        "let rec f n = if n = 0 then (print_string \".\"; 0) else let x = f (n - 1) in "
            + "let x = (x * x) + 1 in ".repeat(steps)
            + ("x;; f " + depth));
  }

  private static Program compile(String text) {
    return Compiler.compile(Request.of(Source.of("test", text), Host.CLOSED)).program();
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aDeepStackIsLeftInShortSteps(Way way) {
    Watcher watcher = new Watcher(way, recursion(900_000, 1));
    List<Integer> depths = new ArrayList<>();
    Consumer<Heap> noteDepth = heap -> depths.add(heap.bottom() - heap.fp);
    watcher.onWrite = noteDepth.andThen(heap -> watcher.onPoll = noteDepth);
    assertThat(watcher.run(Subject.ROOMY)).isNull();

    assertThat(depths.get(0)).isGreaterThan(1 << 20);
    depths.add(0);
    for (int i = 1; i < depths.size(); i++) {
      assertThat(depths.get(i - 1) - depths.get(i)).as("bytes between polls").isLessThan(32 << 10);
    }
  }

  @ParameterizedTest
  @MethodSource("ways")
  void aFewLongContinuationsCanBeCancelled(Way way) {
    Watcher watcher = new Watcher(way, recursion(900, 400));
    watcher.onWrite = heap -> watcher.cancelled = true;
    assertThat(watcher.run(Subject.ROOMY)).isEqualTo(Abort.Reason.CANCELLED);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void noLabelInAFrameMakesAReturnEndless(Way way) {
    Program program =
        compile(
            """
            let rec f n =
              if n < 0 then raise Exit else if n = 0 then (print_string "."; 0) else 1 + f (n - 1)
            let () = if f 5 <> 5 then raise Not_found
            """);
    List<Abort.@Nullable Reason> ends = new ArrayList<>();
    for (int label = program.base(); program.owns(label); label++) {
      int wrong = label;
      Watcher watcher = new Watcher(way, program);
      watcher.onWrite = heap -> heap.memory().putInt(heap.fp, wrong);
      Limits limits = Subject.withFuel(Subject.ROOMY, 10_000);
      ends.add(assertTimeoutPreemptively(Duration.ofSeconds(30), () -> watcher.run(limits)));
    }
    assertThat(ends).contains(Abort.Reason.ERROR);
  }

  @Test
  void aLoopPaysForMovingItsVariables() {
    StringBuilder script = new StringBuilder("let r0 = ref 0 in ");
    StringBuilder rotation = new StringBuilder("let first = !r0 in ");
    for (int i = 1; i <= 400; i++) {
      script.append("let r" + i + " = ref " + i + " in ");
      rotation.append("r" + (i - 1) + " := !r" + i + "; ");
    }
    script.append("for _ = 1 to 1000 do " + rotation + "r400 := first done; print_int !r0");
    Run run = new Subject("test", script.toString()).runInEveryTier(Subject.ROOMY, "");
    assertThat(run.output()).isEqualTo(String.valueOf(1000 % 401));
    assertThat(run.fuel()).isGreaterThan(1000 * 400 / 5);
  }

  @Test
  void writingNativeCodeCanBeCancelled() {
    assumeTrue(Way.hasNativeCode());
    Program program = compile("print_int 1");
    Watcher watcher = new Watcher(Way.NATIVE, program);
    watcher.cancelled = true;
    assertThat(watcher.run(Subject.ROOMY)).isEqualTo(Abort.Reason.CANCELLED);
    watcher.cancelled = false;
    assertThat(watcher.run(Subject.ROOMY)).as("the next run").isNull();
  }

  /** Runs a program, and shows its heap whenever it prints or looks at its limits. */
  private static final class Watcher implements EmptyWorld {
    Consumer<Heap> onWrite = heap -> {};
    Consumer<Heap> onPoll = heap -> {};
    boolean cancelled;
    private final Way way;
    private final Program program;
    private @Nullable Machine machine;

    Watcher(Way way, Program program) {
      this.way = way;
      this.program = program;
    }

    /** Returns why the run was aborted, if it was. */
    Abort.@Nullable Reason run(Limits limits) {
      try (Machine started = Machine.start(limits, this, way.optionsFor(program), null)) {
        machine = started;
        started.values().push(started.link(program));
        started.values().push(Layout.UNIT);
        started.call(1);
        return null;
      } catch (Abort abort) {
        return abort.reason();
      }
    }

    private void show(Consumer<Heap> observer) {
      if (machine != null) {
        observer.accept(machine.heap());
      }
    }

    @Override
    public void write(int channel, byte[] bytes) {
      show(onWrite);
    }

    @Override
    public boolean cancelled() {
      show(onPoll);
      return cancelled;
    }
  }
}
