package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.minicaml.Variant;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.data.Strings;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.program.Layout;

/** Work on one large value can be stopped half way, and is right if it is not. */
class LargeValuesTest {
  /** Not enough to be {@linkplain JavaHeap#isLarge large}, whose polls depend on time. */
  private static final int BYTES = 3 << 20;

  private static final int ELEMENTS = 50_000;

  /** More than a collection of this much data makes by itself. */
  private static final int POLLS = 10;

  private static final String STRING = "\"\"";
  private static final String NESTED = "type t = End | In of t;; End";
  private static final String MANY_CONSTRUCTORS =
      IntStream.range(0, 2000)
          .mapToObj(number -> "C" + number)
          .collect(Collectors.joining(" | ", "type t = ", ";; [C0]"));

  /** A value of the type of an example, and the class that it is to come out as. */
  private record Case(String name, String example, Object value, Class<?> target) {}

  private static List<Case> bothWays() {
    Variant nested = Variant.of("End");
    for (int i = 0; i < ELEMENTS; i++) {
      nested = Variant.of("In", nested);
    }
    List<Variant> constructors = Collections.nCopies(500, Variant.of("C1999"));
    return List.of(
        new Case("a string", STRING, "a".repeat(BYTES), Object.class),
        new Case("a buffer of text", STRING, CharBuffer.wrap("é".repeat(BYTES / 2)), byte[].class),
        new Case("bytes", "Bytes.empty", new byte[BYTES], Object.class),
        new Case("a deep value", NESTED, nested, Object.class),
        new Case("many constructors", MANY_CONSTRUCTORS, constructors, Object.class));
  }

  @TestFactory
  Stream<DynamicTest> comingInCanBeStopped() {
    List<Case> cases = new ArrayList<>(bothWays());
    List<IntUnaryOperator> functions = Collections.nCopies(500, Math::abs);
    cases.add(new Case("functions", "[succ]", functions, Object.class));
    return tests(cases, (machine, each) -> () -> machine.bringIn(each.value()));
  }

  @TestFactory
  Stream<DynamicTest> goingOutCanBeStopped() {
    List<Case> cases = new ArrayList<>(bothWays());
    List<Long> numbers = LongStream.range(0, ELEMENTS).boxed().toList();
    List<?> pairs = numbers.stream().map(number -> List.of(number, number)).toList();
    List<String> keys = Collections.nCopies(100, "k".repeat(30_000));
    cases.add(new Case("an array", "[0]", numbers, long[].class));
    cases.add(new Case("a set", "[0]", numbers, Set.class));
    cases.add(new Case("a set of long keys", "[\"\"]", keys, Set.class));
    cases.add(new Case("a map", "[0, 0]", pairs, Map.class));
    return tests(
        cases,
        (machine, each) -> {
          int root = machine.bringIn(each.value());
          return () -> machine.takeOut(root, each.target());
        });
  }

  @TestFactory
  Stream<DynamicTest> printingCanBeStopped() {
    List<Case> cases = new ArrayList<>(bothWays());
    List<BigDecimal> decimals = Collections.nCopies(20, new BigDecimal("7".repeat(10_000)));
    cases.add(new Case("decimals", "[Decimal.one]", decimals, String.class));
    return tests(
        cases,
        (machine, each) -> {
          int root = machine.bringIn(each.value());
          return () -> machine.print(root);
        });
  }

  private interface Preparation {
    Runnable prepare(PolledMachine machine, Case each);
  }

  private static Stream<DynamicTest> tests(List<Case> cases, Preparation preparation) {
    return cases.stream()
        .map(
            each ->
                dynamicTest(
                    each.name(),
                    () -> {
                      try (PolledMachine machine = new PolledMachine(each.example())) {
                        assertStops(machine, preparation.prepare(machine, each));
                      }
                    }));
  }

  private static void assertStops(PolledMachine machine, Runnable work) {
    machine.cancelAt = machine.polls + POLLS;
    assertThatThrownBy(work::run).isInstanceOf(Abort.class).hasMessageContaining("cancelled");
    assertThat(machine.polls).isEqualTo(machine.cancelAt);
  }

  @Test
  void fillingCanBeStoppedAndHarmsNothing() {
    try (PolledMachine machine = new PolledMachine(STRING)) {
      int kept = machine.bringIn("kept");
      assertStops(machine, () -> machine.values().newBlock(0, BYTES / Long.BYTES, true));
      machine.cancelAt = Integer.MAX_VALUE;
      machine.bringIn("a".repeat(4 * BYTES));
      assertThat(machine.takeOut(kept, Object.class)).isEqualTo("kept");
    }
  }

  @Test
  void aStepThatCannotBeSplitIsNotWaitedFor() {
    Semaphore finish = new Semaphore(0);
    try (PolledMachine machine = new PolledMachine(STRING)) {
      assertStops(
          machine,
          () ->
              JavaHeap.aside(
                  machine.values(),
                  () -> {
                    finish.acquireUninterruptibly();
                    return "late";
                  }));
    } finally {
      finish.release();
    }
  }

  @Test
  void smallValuesNeverPoll() {
    try (PolledMachine machine = new PolledMachine("(0, \"\", [Some 0.])")) {
      List<Object> value = List.of(1L, "some short text", List.of(2.5));
      assertThat(machine.takeOut(machine.bringIn(value), Object.class)).isEqualTo(value);
      assertThat(machine.polls).isZero();
    }
  }

  @Test
  void charactersSurviveWhereverAPieceEnds() {
    try (PolledMachine machine = new PolledMachine(STRING)) {
      for (String character : List.of("é", "€", "😀")) {
        for (int shift = 0; shift < 4; shift++) {
          String text = "a".repeat(shift) + character.repeat(Strings.PIECE + 1);
          int root = machine.bringIn(text);
          assertThat(text.equals(machine.takeOut(root, Object.class))).isTrue();
          assertThat(machine.print(root).equals('"' + text + '"')).isTrue();
        }
      }
    }
  }

  @Test
  void malformedTextIsRefusedWhereverAPieceEnds() {
    for (int at = Strings.PIECE - 4; at <= Strings.PIECE + 1; at++) {
      try (PolledMachine machine = new PolledMachine(STRING)) {
        String lone = "a".repeat(at) + "\uD83D" + "a".repeat(10);
        assertThatThrownBy(() -> machine.bringIn(lone)).hasMessageContaining("index " + at + ",");
        for (int stray : new int[] {0x80, 0xE2}) {
          byte[] content = new byte[Strings.PIECE + 10];
          content[at] = (byte) stray;
          int root =
              machine.values().push(machine.values().newBytes(Layout.STRING, content, false));
          assertThatThrownBy(() -> machine.takeOut(root, Object.class))
              .hasMessageContaining("not UTF-8");
        }
      }
    }
  }

  @Test
  void largeResultsAreWhole() {
    byte[] noise = new byte[2 * BYTES + 3];
    new Random(1).nextBytes(noise);
    try (PolledMachine machine = new PolledMachine("Bytes.empty")) {
      byte[] copy = (byte[]) machine.takeOut(machine.bringIn(noise), Object.class);
      assertThat(Arrays.mismatch(copy, noise)).isEqualTo(-1);
    }
    try (PolledMachine machine = new PolledMachine("[|\"\"|]")) {
      String text = "é".repeat(2 * BYTES);
      Object set = machine.takeOut(machine.bringIn(List.of(text, "b", text)), Set.class);
      assertThat(Set.of(text, "b").equals(set)).isTrue();
    }
    try (PolledMachine machine = new PolledMachine("[|0|]")) {
      long[] numbers = LongStream.range(0, 1 << 20).map(number -> number % 100).toArray();
      int root = machine.bringIn(numbers);
      assertThat(Arrays.mismatch((long[]) machine.takeOut(root, long[].class), numbers))
          .isEqualTo(-1);
      assertThat((Set<?>) machine.takeOut(root, Set.class)).hasSize(100);
      assertThat((List<?>) machine.takeOut(root, ArrayList.class)).hasSize(numbers.length);
    }
    try (PolledMachine machine = new PolledMachine("[|0, 0|]")) {
      int root = machine.bringIn(Collections.nCopies(1 << 19, List.of(1, 2)));
      assertThat(machine.takeOut(root, Map.class)).isEqualTo(Map.of(1L, 2L));
    }
  }
}
