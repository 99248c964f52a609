package org.minicaml.engine.run;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script's bytes as UTF-8, over a host's reader and writers. A null writer discards. */
public final class TextStreams implements Streams {
  private static final int BUFFER_BYTES = 1024;
  private static final byte[] NOTHING = {};

  private final Channel output;
  private final Channel errors;
  private final @Nullable Reader reader;
  private final List<String> arguments;
  private byte[] character = NOTHING;
  private int position;

  public TextStreams(
      @Nullable Writer output,
      @Nullable Writer errors,
      @Nullable Reader reader,
      List<String> arguments) {
    this.output = new Channel(output);
    this.errors = new Channel(errors);
    this.reader = reader;
    this.arguments = arguments;
  }

  @Override
  public void write(int channel, byte[] bytes) throws IOException {
    // The two may be one writer, which must see them in order.
    (channel == 1 ? errors : output).drain(false);
    (channel == 1 ? output : errors).write(bytes);
  }

  @Override
  public void flush(int channel) throws IOException {
    (channel == 1 ? output : errors).flush(false);
  }

  @Override
  public void drain() throws IOException {
    output.drain(false);
    errors.drain(false);
  }

  @Override
  public void finish() throws IOException {
    output.flush(true);
    errors.flush(true);
  }

  /** Reads no further than the script does, so that the next one finds the rest. */
  @Override
  public int read() throws IOException {
    if (position < character.length) {
      return character[position++] & 0xFF;
    }
    drain();
    int first = reader == null ? -1 : reader.read();
    if (reader == null || first < 0x80) {
      return first;
    }
    StringBuilder text = new StringBuilder().append((char) first);
    int second = Character.isHighSurrogate((char) first) ? reader.read() : -1;
    if (second >= 0) {
      text.append((char) second);
    }
    character = text.toString().getBytes(StandardCharsets.UTF_8);
    position = 1;
    return character[0] & 0xFF;
  }

  @Override
  public List<String> arguments() {
    return arguments;
  }

  /** Holds back the start of a character until its last byte comes. */
  private static final class Channel {
    private final @Nullable Writer writer;
    private @Nullable ByteBuffer pending;
    private @Nullable CharsetDecoder decoder;
    private boolean unflushed;

    Channel(@Nullable Writer writer) {
      this.writer = writer;
    }

    void write(byte[] bytes) throws IOException {
      for (int done = 0; done < bytes.length && writer != null; ) {
        ByteBuffer buffer = pending == null ? ByteBuffer.allocate(BUFFER_BYTES) : pending;
        pending = buffer;
        int count = Math.min(buffer.remaining(), bytes.length - done);
        buffer.put(bytes, done, count);
        done += count;
        if (!buffer.hasRemaining()) {
          drain(false);
        }
      }
    }

    void drain(boolean last) throws IOException {
      ByteBuffer buffer = pending;
      if (buffer == null || buffer.position() == 0 || writer == null) {
        return;
      }
      if (decoder == null) {
        decoder = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
      }
      CharBuffer text = CharBuffer.allocate(buffer.position());
      decoder.reset().decode(buffer.flip(), text, last);
      // A script that waits should not hold an empty buffer.
      pending = buffer.hasRemaining() ? buffer.compact() : null;
      unflushed = true;
      try {
        writer.write(text.array(), 0, text.position());
      } catch (OutOfMemoryError e) {
        // With no limit on output, a script can fill a writer that keeps its text.
        throw new IOException("Java's heap is full", e);
      }
    }

    void flush(boolean last) throws IOException {
      drain(last);
      if (unflushed && writer != null) {
        unflushed = false;
        writer.flush();
      }
    }
  }
}
