package org.minicaml.runtime.machine;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Instruction;

/** The native code of one program. It grows as functions get hot, and threads share it. */
public interface NativeCode {
  boolean covers(Function function);

  /**
   * Compiles a function and those that it is likely to call. Returns false if there is no room.
   *
   * @param poll runs often, and may throw to end the compilation
   */
  boolean compile(Function function, Runnable poll);

  /** Compiles every function. Returns false if there is no room. */
  boolean compileAll(Runnable poll);

  int compiledFunctions();

  /** Returns the address of the table of labels. */
  long table();

  /** Returns the address of a label, counted from the program's first, of a covered function. */
  long address(int label);

  Stop stop(int number);

  /** Returns the stop of an {@code ENTER} or a {@code TICK}, at which the machine can hand over. */
  @Nullable Stop stopAt(Instruction tick);

  long addressOf(ByteBuffer memory);

  /** Runs code until it stops, and returns the reason as {@link Context} describes it. */
  long enter(long arena, long address);

  void close();
}
