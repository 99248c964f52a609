package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.Outcome;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

/** One instruction that moves many megabytes polls as it goes, so a deadline need not wait. */
class SteppedWorkTest {
  private static final Limits LIMITS = Subject.withHeap(Subject.ROOMY, 256 << 20);

  /** Each script moves at least sixteen megabytes between its two marks. */
  private static final int POLLS = 12;

  private static final String PRELUDE =
      """
      let mark () = print_string "."; flush stdout
      let rec deep n bottom = if n = 0 then bottom () else 1 + deep (n - 1) bottom
      let ends_well () = mark (); 0
      """;

  private static final Map<String, String> SCRIPTS =
      Map.of(
          "copying bytes",
          "let b = Bytes.create 17_000_000;; mark (); Bytes.blit b 0 b 8 16_900_000; mark ()",
          "copying floats",
          "let a = Array.make 2_200_000 0.5;; mark (); Array.blit a 8 a 0 2_100_000; mark ()",
          "capturing a deep stack",
          "reset (fun () -> deep 5_000_000 (fun () -> mark (); shift (fun _ -> ends_well ())))",
          "resuming a deep stack",
          """
          reset (fun () ->
            deep 5_000_000 (fun () ->
              shift (fun k -> mark (); k ());
              ends_well ()))
          """);

  /** Notes how often it had been polled at each mark. */
  private static final class Counter implements EmptyWorld {
    final List<Integer> marks = new ArrayList<>();
    private int polls;

    @Override
    public void write(int channel, byte[] bytes) {
      marks.add(polls);
    }

    @Override
    public boolean cancelled() {
      polls++;
      return false;
    }
  }

  @TestFactory
  Stream<DynamicTest> longMovesPoll() {
    return SCRIPTS.keySet().stream()
        .sorted()
        .map(name -> dynamicTest(name, () -> assertPolls(PRELUDE + ";;\n" + SCRIPTS.get(name))));
  }

  private static void assertPolls(String script) {
    Program program = new Subject("stepped.ml", script).program();
    for (Way way : Way.available(Way.MACHINE, Way.NATIVE)) {
      Counter counter = new Counter();
      try (Machine machine = Machine.start(LIMITS, counter, way.optionsFor(program), null)) {
        machine.values().push(machine.link(program));
        machine.values().push(Layout.UNIT);
        assertThat(machine.call(1)).isEqualTo(Outcome.RETURNED);
      }
      assertThat(counter.marks).hasSize(2);
      assertThat(counter.marks.get(1) - counter.marks.get(0)).as("%s", way).isGreaterThan(POLLS);
    }
  }
}
