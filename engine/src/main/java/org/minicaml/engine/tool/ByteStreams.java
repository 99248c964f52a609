package org.minicaml.engine.tool;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.minicaml.engine.run.Streams;

/** A script's bytes, as they are. Buffering is left to the streams. */
final class ByteStreams implements Streams, Streams.Provider {
  private final Workbench.Options options;

  ByteStreams(Workbench.Options options) {
    this.options = options;
  }

  @Override
  public Streams open() {
    return this;
  }

  private OutputStream stream(int channel) {
    return channel == 1 ? options.out() : options.err();
  }

  @Override
  public void write(int channel, byte[] bytes) throws IOException {
    stream(channel).write(bytes);
  }

  @Override
  public void flush(int channel) throws IOException {
    stream(channel).flush();
  }

  @Override
  public void drain() {}

  @Override
  public void finish() throws IOException {
    options.out().flush();
    options.err().flush();
  }

  @Override
  public int read() throws IOException {
    return options.in().read();
  }

  @Override
  public List<String> arguments() {
    return options.arguments();
  }
}
