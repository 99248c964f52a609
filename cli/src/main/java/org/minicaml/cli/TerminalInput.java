package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/** A script's standard input in the REPL: lines typed at the terminal, until Ctrl-C. */
final class TerminalInput extends InputStream {
  private static final long POLL_MILLIS = 30;

  private final Terminal terminal;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
  private volatile boolean abandoned;

  TerminalInput(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Fails the read that is waiting for a line, if there is one. */
  void abandonRead() {
    abandoned = true;
  }

  @Override
  public int read() throws IOException {
    return currentLine().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return length == 0 ? 0 : currentLine().read(buffer, offset, length);
  }

  private ByteArrayInputStream currentLine() throws IOException {
    if (line.available() == 0) {
      line = new ByteArrayInputStream(awaitLine().getBytes(UTF_8));
    }
    return line;
  }

  private String awaitLine() throws IOException {
    abandoned = false;
    StringBuilder typed = new StringBuilder();
    int character = 0;
    while (character != '\n' && character != NonBlockingReader.EOF) {
      if (abandoned) {
        throw new InterruptedIOException();
      }
      character = terminal.reader().read(POLL_MILLIS);
      if (character >= 0) {
        typed.append((char) character);
      }
    }
    return typed.toString();
  }
}
