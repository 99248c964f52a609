package org.minicaml.engine.run;

import java.io.PrintStream;
import java.io.Writer;

/** Writes to whatever {@code System.out} or {@code System.err} is at the time, in its encoding. */
public final class SystemWriter extends Writer {
  public static final Writer OUT = new SystemWriter(false);
  public static final Writer ERR = new SystemWriter(true);

  private final boolean errors;

  private SystemWriter(boolean errors) {
    this.errors = errors;
  }

  private PrintStream stream() {
    return errors ? System.err : System.out;
  }

  @Override
  public void write(char[] text, int start, int count) {
    stream().print(new String(text, start, count));
  }

  @Override
  public void flush() {
    stream().flush();
  }

  @Override
  public void close() {
    flush();
  }
}
