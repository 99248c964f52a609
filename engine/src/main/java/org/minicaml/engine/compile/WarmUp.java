package org.minicaml.engine.compile;

import io.micrometer.core.instrument.Metrics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.minicaml.compiler.MiddleEnd;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.runtime.program.Site;

/**
 * A first script spends nearly all its time loading classes. While its thread loads the parser and
 * the type checker, another loads what comes after them, and then ends.
 */
final class WarmUp implements Runnable {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  static void start() {
    if (!STARTED.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
      try {
        Thread thread = new Thread(null, new WarmUp(), "minicaml-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
      } catch (SecurityException | OutOfMemoryError noThread) {
        // The first script loads everything itself.
      }
    }
  }

  @Override
  public void run() {
    Variable argument = new Variable("x", ValueKind.ANY);
    Lambda.Function identity =
        new Lambda.Function(
            "", List.of(argument), ValueKind.ANY, new Lambda.Var(argument), Site.NONE);
    MiddleEnd.compile(
        identity, new MiddleEnd.Options(false, false, Set.of(), (stage, text) -> {}, () -> {}));
    Objects.requireNonNull(Metrics.globalRegistry);
  }
}
