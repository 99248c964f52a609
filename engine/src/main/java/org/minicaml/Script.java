package org.minicaml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled script. Immutable: any number of threads may evaluate it at once, with no lock between
 * them, and no evaluation sees anything of another.
 *
 * @param <T> the Java type of the result
 */
public interface Script<T extends @Nullable Object> {

  /**
   * Runs the script on this thread and returns its result, which is null for {@code ()} and {@code
   * None}. Only the inputs that it uses are read from the map.
   *
   * @throws InputException if an input is missing or has the wrong type
   * @throws EvaluationException if the script fails
   * @throws LimitException if it passes a limit, or the thread is interrupted
   */
  T evaluate(Map<String, ?> inputs) throws MiniCamlException;

  /** Prepares an evaluation that can have its own limits and streams, wait, and be reported on. */
  Evaluation<T> newEvaluation(Map<String, ?> inputs);

  /** Returns the MiniCaml type of each input that the script uses, in order of first use. */
  Map<String, String> inputTypes();

  /** Returns the MiniCaml type of the result, such as {@code float list}. */
  String resultType();

  /** Returns the compiler's warnings. */
  List<Diagnostic> warnings();
}
