package org.minicaml.jit.codegen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.minicaml.jit.x86.Assembler;
import org.minicaml.jit.x86.CodeImage;
import org.minicaml.jit.x86.Label;
import org.minicaml.runtime.machine.Stop;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;
import org.minicaml.runtime.program.Program;

/** Functions of one program that are compiled together, and so jump straight to each other. */
public final class Batch {
  /**
   * What the code refers to.
   *
   * @param table the address of the program's table of labels
   * @param firstStop the number that the first stop gets
   */
  public record Links(long table, int firstStop, ToLongFunction<Gates.Gate> gates) {}

  /** A {@link Stop} that has no address yet. */
  record Pause(
      Function function, Instruction instruction, int[] before, int[] after, Label resume) {}

  /** The code of one function, or of the stubs that the batch shares. */
  public record Part(String name, Label start) {}

  final Assembler asm = new Assembler();
  final Program program;
  final Links links;
  final Runnable poll;
  final Transfers transfers;
  final List<Pause> pauses = new ArrayList<>();

  /** The code of each label that the batch covers, counted from the program's first. */
  final Map<Integer, Label> labels = new LinkedHashMap<>();

  private final List<Part> parts = new ArrayList<>();

  public Batch(Program program, List<Function> functions, Links links, Runnable poll) {
    this.program = program;
    this.links = links;
    this.poll = poll;
    this.transfers = new Transfers(this, functions);
    for (Function function : functions) {
      asm.image().align(Transfers.ALIGNMENT);
      parts.add(new Part(function.name() + "." + function.index(), asm.here()));
      new FunctionCode(this, function).write();
    }
    parts.add(new Part("stubs", asm.here()));
    transfers.writeStubs();
    asm.image().layOut();
  }

  public CodeImage image() {
    return asm.image();
  }

  public List<Part> parts() {
    return parts;
  }

  /** Returns the offset of each label's code. */
  public Map<Integer, Integer> offsets() {
    Map<Integer, Integer> offsets = new LinkedHashMap<>();
    labels.forEach((number, label) -> offsets.put(number, image().offset(label)));
    return offsets;
  }

  public List<Stop> stops(long address) {
    List<Stop> stops = new ArrayList<>(pauses.size());
    for (Pause pause : pauses) {
      long resume = address + image().offset(pause.resume());
      stops.add(
          new Stop(pause.function(), pause.instruction(), pause.before(), pause.after(), resume));
    }
    return stops;
  }
}
