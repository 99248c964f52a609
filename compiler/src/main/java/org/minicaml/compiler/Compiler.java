package org.minicaml.compiler;

import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.LambdaPrinter;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.syntax.SyntaxPrinter;

/**
 * Compiles scripts. Thread-safe.
 *
 * <p>Each method throws a {@code CompileException} if the script is refused, and an {@code Abort}
 * if the request's time is up or the thread is interrupted.
 */
public final class Compiler {
  /** A script as lambda terms. */
  public record Translated(ScriptInterface script, Lambda.Function main) {}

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

  /** Returns the stages that {@link #dump} prints, in order. */
  public static List<String> stages() {
    return List.of("syntax", "types", "lambda");
  }

  /** Returns a script as it is after one of the {@link #stages}. */
  public static String dump(Request request, String stage) {
    return new Job<String>(request) {
      @Override
      String attempt(int maxDepth) {
        return switch (stage) {
          case "syntax" ->
              SyntaxPrinter.print(Parser.parseImplementation(request.source(), maxDepth));
          case "types" -> FrontEnd.translate(request, maxDepth, this).script().toString();
          case "lambda" -> LambdaPrinter.print(FrontEnd.translate(request, maxDepth, this).main());
          default -> throw new IllegalArgumentException("No stage is named " + stage);
        };
      }
    }.result();
  }
}
