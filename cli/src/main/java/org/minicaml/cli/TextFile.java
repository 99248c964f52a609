package org.minicaml.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.SourceDecoder;
import org.minicaml.compiler.source.Span;

/** A script or a JSON document, decoded from however it was saved. */
record TextFile(String name, String text) {
  static final String STANDARD_INPUT = "-";

  /** Far above any script, and low enough that a wrong path, such as a device, fails quickly. */
  private static final int MAX_BYTES = 128 << 20;

  /**
   * Reads a file, or standard input for {@code -}.
   *
   * @throws CompilationException if its bytes are not text
   * @throws CommandException if it cannot be read
   */
  static TextFile read(String path, Console console) throws CompilationException {
    String name = nameOf(path);
    try {
      byte[] bytes = bytesOf(path, console);
      if (bytes.length > MAX_BYTES) {
        throw new CommandException(
            "cannot read " + name + ": it is larger than " + (MAX_BYTES >> 20) + " MiB");
      }
      return new TextFile(name, SourceDecoder.decode(name, bytes));
    } catch (IOException | InvalidPathException e) {
      throw new CommandException("cannot read " + name + ": " + reasonOf(e));
    } catch (CompileException e) {
      throw refusal(e.diagnostic());
    }
  }

  static String nameOf(String path) {
    return path.equals(STANDARD_INPUT) ? "<stdin>" : path;
  }

  /** Returns why a file could not be used, without the path that NIO puts in its messages. */
  static String reasonOf(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  /** Returns an error in a file as the engine would throw it. */
  static CompilationException refusal(org.minicaml.compiler.source.Diagnostic error) {
    Span span = error.span();
    return new CompilationException(
        new Diagnostic(
            Diagnostic.Severity.ERROR,
            span.file(),
            span.line(),
            span.column(),
            span.source().line(span.end()),
            span.source().column(span.end()),
            error.message(),
            error.hints(),
            error.render()));
  }

  private static byte[] bytesOf(String path, Console console) throws IOException {
    if (path.equals(STANDARD_INPUT)) {
      return console.in().readNBytes(MAX_BYTES + 1);
    }
    try (InputStream file = Files.newInputStream(Path.of(path))) {
      return file.readNBytes(MAX_BYTES + 1);
    }
  }
}
