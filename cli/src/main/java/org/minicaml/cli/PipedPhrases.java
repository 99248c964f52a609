package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Phrases from a stream that is no terminal. It reads no further than the phrase's last line. */
final class PipedPhrases implements Phrases {
  private final InputStream in;

  PipedPhrases(InputStream in) {
    this.in = in;
  }

  @Override
  public @Nullable String next() {
    String first = readLine();
    if (first == null || Phrases.isReady(first)) {
      return first;
    }
    StringBuilder phrase = new StringBuilder(first);
    for (String line = readLine(); line != null; line = readLine()) {
      phrase.append('\n').append(line);
      if (Phrases.mayEndPhrase(line) && Phrases.isReady(phrase.toString())) {
        break;
      }
    }
    return phrase.toString();
  }

  private @Nullable String readLine() {
    try {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      int next = in.read();
      for (; next >= 0 && next != '\n'; next = in.read()) {
        line.write(next);
      }
      return next < 0 && line.size() == 0 ? null : line.toString(UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
