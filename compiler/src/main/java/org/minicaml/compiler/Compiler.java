package org.minicaml.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.LambdaPrinter;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.syntax.SyntaxPrinter;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Program;

/**
 * Compiles scripts. Thread-safe.
 *
 * <p>Each method throws a {@code CompileException} if the script is refused, and an {@code Abort}
 * if the request's time is up or the thread is interrupted.
 */
public final class Compiler {
  /** A script as lambda terms. */
  public record Translated(ScriptInterface script, Lambda.Function main) {}

  /** A script as a program for the machine. */
  public record Compiled(ScriptInterface script, Program program) {}

  private Compiler() {}

  /** Runs the front end, which finds every error and warning. */
  public static Translated translate(Request request) {
    return new Job<Translated>(request) {
      @Override
      Translated attempt(int maxDepth) {
        return FrontEnd.translate(request, maxDepth, this);
      }
    }.result();
  }

  /** Runs every stage. */
  public static Compiled compile(Request request) {
    return new Job<Compiled>(request) {
      @Override
      Compiled attempt(int maxDepth) {
        Translated translated = FrontEnd.translate(request, maxDepth, this);
        return finish(() -> compile(request, translated, this, new Observer("")));
      }
    }.result();
  }

  /** Returns the stages that {@link #dump} prints, in order. */
  public static List<String> stages() {
    List<String> stages = new ArrayList<>(List.of("syntax", "types", "typed", "lambda"));
    stages.addAll(MiddleEnd.STAGES);
    return stages;
  }

  /** Returns a script as it is after one of the {@link #stages}. */
  public static String dump(Request request, String stage) {
    if (!stages().contains(stage)) {
      throw new IllegalArgumentException("No stage is named " + stage);
    }
    return new Job<String>(request) {
      @Override
      String attempt(int maxDepth) {
        return switch (stage) {
          case "syntax" ->
              SyntaxPrinter.print(Parser.parseImplementation(request.source(), maxDepth, this));
          case "types" -> FrontEnd.translate(request, maxDepth, this).script().toString();
          case "typed" -> FrontEnd.typedTree(request, maxDepth, this);
          case "lambda" -> LambdaPrinter.print(FrontEnd.translate(request, maxDepth, this).main());
          default -> {
            Observer observer = new Observer(stage);
            compile(request, FrontEnd.translate(request, maxDepth, this), this, observer);
            yield observer.text;
          }
        };
      }
    }.result();
  }

  private static Compiled compile(
      Request request, Translated translated, Runnable poll, Observer observer) {
    boolean open = request.persistent() || translated.script().mayExchangeFunctions();
    MiddleEnd.Options options =
        new MiddleEnd.Options(open, request.verify(), request.disabled(), observer, poll);
    try {
      return new Compiled(translated.script(), MiddleEnd.compile(translated.main(), options));
    } catch (Function.TooLarge e) {
      throw new CompileException(
          request.source().span(0, 0),
          "A function passes the limit on its length times the number of values that it holds at once",
          "Split it, or keep the values in a list or an array.");
    }
  }

  /** Keeps the text of one stage. */
  private static final class Observer implements BiConsumer<String, Supplier<String>> {
    private final String wanted;
    private String text = "";

    Observer(String wanted) {
      this.wanted = wanted;
    }

    @Override
    public void accept(String stage, Supplier<String> printer) {
      if (stage.equals(wanted)) {
        text = printer.get();
      }
    }
  }
}
