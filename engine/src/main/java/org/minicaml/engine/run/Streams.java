package org.minicaml.engine.run;

import java.io.IOException;
import java.util.List;

/** The standard channels of one evaluation. Channel 1 is the output, and 2 the error output. */
public interface Streams {

  /** Where streams come from. Most scripts use none, so they are opened on first use. */
  interface Provider {
    Streams open();
  }

  void write(int channel, byte[] bytes) throws IOException;

  void flush(int channel) throws IOException;

  /** Hands over what was written, since the host is about to run and may write too. */
  void drain() throws IOException;

  /** Ends the output. The host's own streams stay open. */
  void finish() throws IOException;

  /** Returns the next byte of the input, or -1 at its end. */
  int read() throws IOException;

  /** Returns {@code Sys.argv}. */
  List<String> arguments();
}
