package org.minicaml.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.EvaluationException;
import org.minicaml.ExitException;
import org.minicaml.Frame;
import org.minicaml.InputException;
import org.minicaml.LimitException;
import org.minicaml.LimitException.Limit;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.source.Span;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.program.Site;

/** Makes the exceptions that hosts see. Each has a place in the script. */
public final class Failures {
  private static final int MAX_FRAMES = 64;
  private static final int MAX_FRAMES_SHOWN = 12;
  private static final int MAX_FRAME_LENGTH = 600;

  private final Span fallback;
  private final @Nullable Store store;
  private final List<Slot> slots;

  /** Takes the place to blame if the script was not running, and where its callees came from. */
  Failures(Span fallback, @Nullable Store store, List<Slot> slots) {
    this.fallback = fallback;
    this.store = store;
    this.slots = slots;
  }

  public static List<Diagnostic> describe(List<org.minicaml.compiler.source.Diagnostic> warnings) {
    List<Diagnostic> described = new ArrayList<>();
    for (org.minicaml.compiler.source.Diagnostic warning : warnings) {
      described.add(describe(warning));
    }
    return List.copyOf(described);
  }

  private static Diagnostic describe(org.minicaml.compiler.source.Diagnostic diagnostic) {
    return describe(diagnostic, "");
  }

  private static Diagnostic describe(
      org.minicaml.compiler.source.Diagnostic diagnostic, String trailer) {
    Span span = diagnostic.span();
    return new Diagnostic(
        Diagnostic.Severity.valueOf(diagnostic.severity().name()),
        span.file(),
        span.line(),
        span.column(),
        span.endLine(),
        span.endColumn(),
        diagnostic.message(),
        diagnostic.hints(),
        diagnostic.render() + trailer);
  }

  private static org.minicaml.compiler.source.Diagnostic error(
      Span span, String message, List<String> hints) {
    return org.minicaml.compiler.source.Diagnostic.error(
        span, message, hints.toArray(new String[0]));
  }

  public static CompilationException refused(CompileException refusal) {
    return new CompilationException(describe(refusal.diagnostic()));
  }

  public static InputException unreadable(Span span, String message, Exception cause) {
    return causedBy(badInput(span, message, List.of()), cause);
  }

  /** Returns the abort for a call from Java that ended in neither a result nor a failure. */
  static Abort broken(Throwable thrown) {
    return thrown instanceof StackOverflowError
        ? new Abort(Abort.Reason.DEPTH, "depth limit reached: Java's stack is full")
        : new Abort(Abort.Reason.ERROR, "A call from Java ended in " + thrown);
  }

  /** Returns the abort for an {@code InterruptedException}, and leaves the thread interrupted. */
  public static Abort interrupted() {
    Thread.currentThread().interrupt();
    return new Abort(Abort.Reason.CANCELLED, "the evaluation was interrupted");
  }

  public static CompilationException refused(Span span, ConversionException misfit) {
    return new CompilationException(describe(error(span, misfit.getMessage(), misfit.hints())));
  }

  public static InputException badInput(Span span, String message, List<String> hints) {
    return new InputException(describe(error(span, message, hints)));
  }

  public static InputException badInput(Span span, String prefix, ConversionException cause) {
    return causedBy(badInput(span, prefix + cause.getMessage(), cause.hints()), cause.getCause());
  }

  /** Returns the exception for a limit that was reached before a script ran. */
  public static MiniCamlException stopped(Span span, Abort abort) {
    return new Failures(span, null, List.of()).aborted(abort);
  }

  MiniCamlException failed(
      String message, List<String> hints, List<Site> stack, @Nullable Throwable cause) {
    List<Frame> frames = frames(stack);
    return causedBy(new EvaluationException(locate(message, hints, frames), frames), cause);
  }

  MiniCamlException aborted(Abort abort) {
    List<Frame> frames = frames(abort.callStack());
    Diagnostic error = locate(String.valueOf(abort.getMessage()), List.of(), frames);
    return switch (abort.reason()) {
      case MEMORY, BUDGET, TIME, FUEL, OUTPUT, DEPTH, CANCELLED ->
          new LimitException(Limit.valueOf(abort.reason().name()), error, frames);
      case EXIT -> new ExitException(abort.exitStatus(), error, frames);
      case ERROR -> new EvaluationException(error, frames);
    };
  }

  public static <E extends MiniCamlException> E causedBy(E failure, @Nullable Throwable cause) {
    if (cause != null) {
      failure.initCause(cause);
    }
    return failure;
  }

  /** Returns the calls that some sites stand for, inlined ones too. */
  static List<Frame> frames(List<Site> stack) {
    List<Frame> frames = new ArrayList<>();
    for (Site innermost : stack) {
      for (Site site = innermost; site != null; site = site.inlinedAt()) {
        if (site.line() > 0 && frames.size() < MAX_FRAMES) {
          frames.add(
              new Frame(site.function(), site.file(), site.line(), site.column(), site.library()));
        }
      }
    }
    return frames;
  }

  private Diagnostic locate(String message, List<String> hints, List<Frame> frames) {
    for (Frame frame : frames) {
      if (!frame.library()) {
        Source source = source(frame.file());
        return source == null
            ? withoutExcerpt(error(Span.NONE, message, hints), frame, frames)
            : describe(error(word(source, frame), message, hints), trace(frames));
      }
    }
    return describe(error(fallback, message, hints), trace(frames));
  }

  /** For a script that has been replaced, and lives on only in the functions that call it. */
  private static Diagnostic withoutExcerpt(
      org.minicaml.compiler.source.Diagnostic error, Frame frame, List<Frame> frames) {
    String place =
        Printable.line(frame.file(), MAX_FRAME_LENGTH) + ":" + frame.line() + ":" + frame.column();
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        frame.file(),
        frame.line(),
        frame.column(),
        frame.line(),
        frame.column(),
        error.message(),
        error.hints(),
        place + ": error: " + error.message() + trace(frames));
  }

  private @Nullable Source source(String file) {
    if (isFile(fallback.source(), file)) {
      return fallback.source();
    }
    for (Slot slot : slots) {
      if (isFile(slot.source, file)) {
        return slot.source;
      }
    }
    return store == null ? null : store.source(file);
  }

  /** Returns a source whose sites are told from those of other scripts with the same name. */
  public static Source distinctSource(String name, String text) {
    return Source.of(new String(name), text);
  }

  /** Compares by identity, as {@link #distinctSource} allows: most scripts are named "eval". */
  static boolean isFile(Source source, String file) {
    return source.name() == file;
  }

  /** Returns the word or the character at which a frame starts. */
  private static Span word(Source source, Frame frame) {
    String text = source.text();
    int start = 0;
    for (int line = 1; line < frame.line(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    for (int column = 1; column < frame.column() && start < text.length(); column++) {
      start += Character.charCount(text.codePointAt(start));
    }
    int end = start;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || "_.".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    return source.span(start, Math.min(text.length(), Math.max(end, start + 1)));
  }

  private static String trace(List<Frame> frames) {
    if (frames.size() < 2) {
      return "";
    }
    StringBuilder trace = new StringBuilder();
    int at = 0;
    for (int shown = 0; at < frames.size() && shown < MAX_FRAMES_SHOWN; shown++) {
      // The JVM takes tens of milliseconds to link a record's own equals, and a limit is waiting.
      String frame = frames.get(at).toString();
      int first = at;
      while (at < frames.size() && frames.get(at).toString().equals(frame)) {
        at++;
      }
      trace.append("\n  at ").append(Printable.line(frame, MAX_FRAME_LENGTH));
      if (at - first > 1) {
        trace.append(at == MAX_FRAMES ? ", again and again" : ", " + (at - first) + " times");
      }
    }
    return trace.append(at < frames.size() ? "\n  ..." : "").toString();
  }
}
