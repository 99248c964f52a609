package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.minicaml.Tier;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.conformance.generator.Code;
import org.minicaml.conformance.generator.ProgramGenerator;
import org.minicaml.conformance.generator.Shrinker;

/**
 * Compares the implementations on generated programs, and reports each difference shrunk. {@code
 * -Dprograms=100000} makes the run long, and {@code -Dseed=N} says where it starts.
 */
class GeneratedProgramsTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 200);
  private static final long FIRST_SEED = Long.getLong("seed", 0);
  private static final int ITEMS = Integer.getInteger("items", 6);
  private static final int PROGRESS = 5000;
  private static final int MOST_FAULTS = 3;

  /** A program that needs more is taken not to end. */
  private static final long STEPS = 1_000_000;

  /** Far more than those steps can cost, so that a wrong loop is a difference and not a hang. */
  private static final long FUEL = 200 * STEPS;

  /** Throws if implementations differ on a program; false if it gave nothing to compare. */
  private interface Comparison {
    boolean test(String program) throws ScriptException;
  }

  @Test
  void theInterpreterTheMachineAndNativeCodeAgree() {
    compareAll(PROGRAMS, true, seed -> text -> compareTiers(text, seed % 3 == 0));
  }

  @Test
  void splittingOrParkingAProgramChangesNothing() {
    List<Hosts> hosts = Arrays.stream(Tier.values()).map(Hosts::new).toList();
    compareAll(
        PROGRAMS / 20,
        true,
        seed -> text -> compareHosted(text, hosts.get(Math.floorMod(seed, hosts.size()))));
  }

  @Test
  @EnabledIfSystemProperty(named = "ocaml", matches = ".*")
  void ocamlAgrees() {
    compareAll(PROGRAMS, false, seed -> GeneratedProgramsTest::compareWithOcaml);
  }

  private static boolean compareTiers(String text, boolean persistent) {
    Subject subject = new Subject("generated.ml", text, persistent);
    Run expected = subject.interpret("", STEPS);
    if (expected.end().isLimit()) {
      return false;
    }
    assertThat(expected.end()).as("%s", expected).isEqualTo(Run.End.FINISHED);
    Run run = subject.runInEveryTier(Subject.withFuel(Subject.ROOMY, FUEL), "");
    assertThat(run.meaning()).as("MACHINE against the interpreter").isEqualTo(expected);
    subject.confirmUnderStress(run, "");
    return true;
  }

  private static boolean compareHosted(String text, Hosts hosts) throws ScriptException {
    Run expected = new Subject("generated.ml", text).interpret("", STEPS);
    if (expected.end().isLimit()) {
      return false;
    }
    assertThat(hosts.parkedOften(text)).as("parked often").isEqualTo(expected.output());
    // An escape function that is kept for a later phrase would rightly be refused there.
    if (!text.contains("escape (fun (out")) {
      assertThat(hosts.phraseByPhrase(text)).as("phrase by phrase").isEqualTo(expected.output());
    }
    return true;
  }

  private static boolean compareWithOcaml(String text) {
    Subject subject = new Subject("generated.ml", text);
    if (subject.interpret("", STEPS).end().isLimit()) {
      return false;
    }
    Run run = subject.runInEveryTier(Subject.withFuel(Subject.ROOMY, FUEL), "");
    Ocaml ocaml = Ocaml.run("generated.ml", text, "");
    if (ocaml.errorOutput().contains("Misc.Fatal_error")) {
      return false; // Its compiler of matches has a fault of its own.
    }
    assertThat(ocaml.errorOutput())
        .as("ocaml %s", ocaml.refused() ? "refused" : "failed")
        .isEmpty();
    assertThat(run.output()).as("MACHINE against ocaml").isEqualTo(ocaml.output());
    return true;
  }

  /** With {@code control}, every other program uses the control operators. */
  private static void compareAll(int count, boolean control, LongFunction<Comparison> comparisons) {
    List<String> faults = new ArrayList<>();
    int compared = 0;
    long seed = FIRST_SEED;
    for (; compared < count && faults.size() < MOST_FAULTS; seed++) {
      Code program = ProgramGenerator.generate(seed, control && seed % 2 == 1, ITEMS);
      Comparison comparison = comparisons.apply(seed);
      try {
        compared += comparison.test(program.toString()) ? 1 : 0;
      } catch (AssertionError | ScriptException | RuntimeException fault) {
        String small = Shrinker.shrink(program, text -> alike(fault, faultOf(comparison, text)));
        faults.add("seed %d:%n%s%s%n".formatted(seed, small, trace(faultOf(comparison, small))));
      }
      if ((seed - FIRST_SEED + 1) % PROGRESS == 0) {
        System.out.printf("seed %d: %d compared, %d differ%n", seed, compared, faults.size());
      }
      assertThat(seed - FIRST_SEED - compared)
          .as("programs that did not end")
          .isLessThan(20 + compared / 10);
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(String.join("\n", faults));
    }
  }

  private static @Nullable Throwable faultOf(Comparison comparison, String text) {
    try {
      comparison.test(text);
      return null;
    } catch (AssertionError | ScriptException | RuntimeException fault) {
      return fault;
    }
  }

  /** Keeps the shrinker from drifting to another fault, such as a name that it has unbound. */
  private static boolean alike(Throwable fault, @Nullable Throwable other) {
    return other != null && gist(fault).equals(gist(other));
  }

  private static String gist(Throwable fault) {
    String message =
        fault instanceof CompileException refusal
            ? refusal.diagnostic().message()
            : String.valueOf(fault.getMessage());
    String letters = message.lines().findFirst().orElse("").replaceAll("[^A-Za-z]", "");
    return fault.getClass().getName() + letters.substring(0, Math.min(letters.length(), 24));
  }

  private static String trace(@Nullable Throwable fault) {
    if (fault == null || fault instanceof AssertionError) {
      return String.valueOf(fault);
    }
    return fault + " at " + Arrays.stream(fault.getStackTrace()).limit(6).toList();
  }
}
