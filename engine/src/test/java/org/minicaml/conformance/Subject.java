package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.conformance.oracle.Interpreter;
import org.minicaml.conformance.oracle.Raised;
import org.minicaml.conformance.oracle.Value;
import org.minicaml.conformance.oracle.ValueTable;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.Outcome;
import org.minicaml.runtime.machine.Usage;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

/** A script under test, compiled once with every verifier on. */
final class Subject {
  /** The deadline only keeps a fault from hanging the build. */
  static final Limits ROOMY = new Limits(32 << 20, 20_000_000_000L, Limits.NONE, 16 << 20);

  private final Request request;
  private final Compiler.Compiled compiled;

  Subject(String name, String text) {
    this(name, text, false);
  }

  /** Where definitions persist, the optimiser may assume less of its functions' callers. */
  Subject(String name, String text, boolean persistent) {
    this(Request.of(Source.of(name, text), Host.CLOSED).persistent(persistent));
  }

  Subject(Request unverified) {
    request = unverified.verified();
    compiled = Compiler.compile(request);
  }

  static Limits withFuel(Limits limits, long fuel) {
    return new Limits(limits.heapBytes(), limits.timeoutNanos(), fuel, limits.outputBytes());
  }

  static Limits withHeap(Limits limits, long bytes) {
    return new Limits(bytes, limits.timeoutNanos(), limits.fuel(), limits.outputBytes());
  }

  Program program() {
    return compiled.program();
  }

  List<Diagnostic> warnings() {
    return compiled.script().warnings();
  }

  /** Runs the lambda terms on the definitional interpreter, for at most so many steps. */
  Run interpret(String input, long steps) {
    RecordingWorld world = new RecordingWorld(input);
    try {
      new Interpreter(world, steps).run(Compiler.translate(request).main(), Value.UNIT);
      return world.ended(Run.End.FINISHED, "", List.of(), 0);
    } catch (Raised raised) {
      ValueTable table = new ValueTable();
      String exception = describe(table.encode(raised.exception()), table);
      return world.ended(Run.End.FAILED, exception, List.of(), 0);
    } catch (Abort abort) {
      return world.aborted(abort, 0);
    }
  }

  /** Runs the program in each tier, checks that they agree to the last unit of fuel, and tells. */
  Run runInEveryTier(Limits limits, String input) {
    Run reference = run(Way.MACHINE, limits, input);
    // A program keeps its native code, so the ways that compile less go first.
    for (Way way : Way.available(Way.AUTO, Way.MIXED, Way.NATIVE)) {
      Run run = run(way, limits, input);
      if (reference.end() == Run.End.OUT_OF_TIME) {
        assertThat(run.end()).as("the end of %s", way).isEqualTo(reference.end());
      } else {
        assertThat(run).as("%s against MACHINE", way).isEqualTo(reference);
      }
    }
    return reference;
  }

  /** Checks that collecting at every allocation changes nothing but the cost of a run. */
  void confirmUnderStress(Run expected, String input) {
    for (Way way : Way.available(Way.STRESSED_MACHINE, Way.STRESSED_NATIVE)) {
      Run run = run(way, ROOMY, input);
      assertThat(run.meaning()).as("%s against MACHINE", way).isEqualTo(expected.meaning());
      assertThat(run.stack()).as("the stack under %s", way).isEqualTo(expected.stack());
    }
  }

  Run run(Way way, Limits limits, String input) {
    RecordingWorld world = new RecordingWorld(input);
    Machine machine;
    try {
      machine = Machine.start(limits, world, way.optionsFor(compiled.program()), null);
    } catch (Abort abort) {
      return world.aborted(abort, 0);
    }
    try {
      Run run = callMain(machine, world);
      if (way.isWhollyNative()) {
        Usage usage = machine.usage();
        assertThat(usage.nativeFuel()).as("fuel spent in native code").isEqualTo(usage.fuel());
      }
      return run;
    } finally {
      machine.close();
    }
  }

  private Run callMain(Machine machine, RecordingWorld world) {
    try {
      Values values = machine.values();
      values.push(machine.link(compiled.program()));
      values.push(Layout.UNIT);
      Outcome outcome = machine.call(1);
      long fuel = machine.usage().fuel();
      return switch (outcome) {
        case RETURNED -> world.ended(Run.End.FINISHED, "", List.of(), fuel);
        case RAISED ->
            world.ended(
                Run.End.FAILED, describe(machine.result(), values), machine.raiseStack(), fuel);
        case HOST_CALL -> throw new AssertionError("a script with no inputs called the host");
      };
    } catch (Abort abort) {
      return world.aborted(abort, machine.usage().fuel());
    }
  }

  /** Writes an exception as {@code Failure("text")}. */
  private static String describe(long exception, Values values) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (int i = 2; i < values.length(exception); i++) {
      long argument = values.field(exception, i);
      if (!Layout.isReference(argument)) {
        arguments.add(Long.toString(Layout.toInt(argument)));
      } else {
        boolean isText = values.tag(argument) == Layout.STRING;
        arguments.add(isText ? '"' + text(argument, values) + '"' : "_");
      }
    }
    return text(values.field(exception, 1), values) + arguments;
  }

  private static String text(long string, Values values) {
    return new String(values.bytes(string, 0, values.length(string)), StandardCharsets.UTF_8);
  }
}
