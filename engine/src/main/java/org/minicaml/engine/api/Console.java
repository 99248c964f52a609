package org.minicaml.engine.api;

import java.io.Reader;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.run.Streams;
import org.minicaml.engine.run.SystemWriter;
import org.minicaml.engine.run.TextStreams;

/** The streams and the {@code Sys.argv} of an evaluation. */
record Console(Writer output, Writer errors, @Nullable Reader input, List<String> argv)
    implements Streams.Provider {

  static Console standard(String script) {
    return new Console(SystemWriter.OUT, SystemWriter.ERR, null, List.of(script));
  }

  @Override
  public Streams open() {
    return new TextStreams(output, errors, input, argv);
  }
}
