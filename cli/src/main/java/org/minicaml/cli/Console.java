package org.minicaml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.minicaml.Diagnostic;
import org.minicaml.ExitException;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.Printable;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The standard streams and the environment. Text is written as UTF-8, whatever the locale.
 *
 * @param terminals tells whether a stream is a terminal, and is asked only when that matters
 */
record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> environment,
    Predicate<SystemStream> terminals) {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_MESSAGE_LENGTH = 4000;
  private static final String TRACE = "MINICAML_TRACE";

  static Console ofProcess() {
    // System.out would swallow the error that tells of a closed pipe.
    return new Console(
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER_BYTES),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        Console::isTerminal);
  }

  boolean isInteractive() {
    return terminals.test(SystemStream.Input) && terminals.test(SystemStream.Output);
  }

  boolean hasColour(SystemStream stream) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"))
        && terminals.test(stream);
  }

  Ansi helpStyle() {
    return hasColour(SystemStream.Output) ? Ansi.ON : Ansi.OFF;
  }

  void print(String text) {
    write(out, text);
  }

  void println(String line) {
    write(out, line + "\n");
  }

  /** Writes a line to standard error, after all that was printed before it. */
  void note(String line) {
    flush();
    write(err, line + "\n");
  }

  void report(Diagnostic diagnostic) {
    note(
        hasColour(SystemStream.Error)
            ? DiagnosticColours.paint(diagnostic)
            : diagnostic.rendered());
  }

  void report(MiniCamlException failure) {
    if (!(failure instanceof ExitException)) {
      report(failure.diagnostic());
    }
  }

  void report(CommandException failure) {
    complain(String.valueOf(failure.getMessage()));
  }

  void reportMisuse(ParameterException failure) {
    complain(String.valueOf(failure.getMessage()));
    if (failure instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      note("Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?");
    }
    note("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
  }

  /** Reports a failure that is neither the script's nor the user's. */
  void reportFault(Throwable fault) {
    if (environment.containsKey(TRACE)) {
      flush();
      fault.printStackTrace(new PrintStream(err, true, UTF_8));
    } else if (fault instanceof OutOfMemoryError) {
      complain("the JVM is out of memory; MINICAML_JAVA_OPTS=-Xmx8g would give it more");
    } else {
      complain("internal error: " + fault + "\nSet " + TRACE + "=1 for the details of a report.");
    }
  }

  /** Says why a standard stream failed, unless its reader has left. Returns the exit status. */
  int reportStreamFailure(IOException failure) {
    if (isClosedPipe(failure)) {
      return ExitStatus.CLOSED_PIPE;
    }
    try {
      write(err, "minicaml: a standard stream failed: " + failure.getMessage() + "\n");
    } catch (UncheckedIOException e) {
      // There is nowhere left to say it; the status does.
    }
    return ExitStatus.FAILED;
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void complain(String message) {
    note("minicaml: " + Printable.lines(message, MAX_MESSAGE_LENGTH));
  }

  private static void write(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only its message identifies EPIPE, and that is translated: so provoke one, and compare. */
  private static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }

  private static boolean isTerminal(SystemStream stream) {
    try {
      return TerminalProvider.load("jni").isSystemStream(stream);
    } catch (IOException | LinkageError | UnsupportedOperationException e) {
      return false;
    }
  }
}
