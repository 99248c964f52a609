package org.minicaml;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A script's function, as Java sees it. Thread-safe: calls that can reach mutable data run one at a
 * time, and others in parallel.
 *
 * <p>A call from inside a host function is part of the evaluation that called the host, and shares
 * its limits. Any other call is a new evaluation, with the limits and streams of the one that made
 * the function.
 */
public interface ScriptFunction extends Function<@Nullable Object, @Nullable Object> {

  /**
   * Applies the function. No arguments stand for {@code ()}, and too few give another function.
   *
   * @throws InputException if an argument has the wrong type, or there are too many
   * @throws EvaluationException if the function fails
   * @throws LimitException if it passes a limit
   */
  @Nullable Object call(@Nullable Object... arguments) throws MiniCamlException;

  /**
   * Applies the function to one argument.
   *
   * @throws UncheckedScriptException if {@link #call} would fail
   */
  @Override
  default @Nullable Object apply(@Nullable Object argument) {
    try {
      return call(new Object[] {argument});
    } catch (MiniCamlException e) {
      throw new UncheckedScriptException(e);
    }
  }

  /**
   * Returns the function as an interface with one abstract method, whose result converts to that
   * method's return type. A failure that the method cannot declare is an {@link
   * UncheckedScriptException}.
   *
   * @throws IllegalArgumentException if {@code type} is no such interface, or does not fit
   */
  <T> T as(Class<T> type);
}
