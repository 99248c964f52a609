package org.minicaml.engine.compile;

import io.micrometer.core.instrument.Metrics;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.minicaml.compiler.MiddleEnd;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.Exporter;
import org.minicaml.engine.value.Importer;
import org.minicaml.runtime.heap.Arena;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.heap.HeapValues;
import org.minicaml.runtime.machine.Machine;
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
    MiddleEnd.compile(
        sample(), new MiddleEnd.Options(false, false, Set.of(), (stage, text) -> {}, () -> {}));
    Objects.requireNonNull(Metrics.globalRegistry);
    initialize(Importer.class, HeapValues.class, Arena.class, Heap.class, Machine.class);
    initialize(Exporter.class, Session.class, Shape.class);
  }

  /** Returns {@code fun x -> (if x < 1.0 then x else 1.0) +. x}, which meets most of the passes. */
  private static Lambda.Function sample() {
    Variable parameter = new Variable("x", ValueKind.FLOAT);
    Lambda x = new Lambda.Var(parameter);
    Lambda one = new Lambda.Real(1);
    Lambda less = new Lambda.Prim(Primitive.FLOAT_LT, List.of(x, one), ValueKind.ANY, Site.NONE);
    Lambda least = new Lambda.If(less, x, one);
    Lambda sum =
        new Lambda.Prim(Primitive.FLOAT_ADD, List.of(least, x), ValueKind.FLOAT, Site.NONE);
    return new Lambda.Function("", List.of(parameter), ValueKind.ANY, sum, Site.NONE);
  }

  private static void initialize(Class<?>... classes) {
    try {
      for (Class<?> each : classes) {
        MethodHandles.lookup().ensureInitialized(each);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("these classes are all public", e);
    }
  }
}
