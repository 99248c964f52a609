package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.minicaml.LimitException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;

/** What the tests of embedding share. */
final class Engines {
  private Engines() {}

  static ScriptEngine standard() {
    return new ScriptEngineManager().getEngineByName("minicaml");
  }

  static MiniCaml.Builder builder() {
    return MiniCaml.builder().registry(new SimpleMeterRegistry());
  }

  static ScriptEngine limited(Limits limits) {
    return builder().limits(limits).build().newEngine();
  }

  /** Evaluates a script in a new engine, with names and values in turn. */
  static Object eval(String script, Object... inputs) throws ScriptException {
    ScriptEngine engine = standard();
    for (int i = 0; i < inputs.length; i += 2) {
      engine.put((String) inputs[i], inputs[i + 1]);
    }
    return engine.eval(script);
  }

  static void assertStopped(Limit limit, ThrowingCallable work) {
    assertThatThrownBy(work)
        .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit));
  }

  /** Runs work on a thread with the smallest stack that the engine supports. */
  static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small", 512 << 10).start();
    return task.get();
  }

  /** Runs work on several threads at once, and returns their results. */
  static <T> List<T> inParallel(int threads, Task<T> work) throws Exception {
    CyclicBarrier start = new CyclicBarrier(threads);
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      int index = i;
      tasks.add(
          new FutureTask<>(
              () -> {
                start.await();
                return work.run(index);
              }));
      new Thread(tasks.get(i)).start();
    }
    List<T> results = new ArrayList<>();
    for (FutureTask<T> task : tasks) {
      results.add(task.get(60, TimeUnit.SECONDS));
    }
    return results;
  }

  interface Task<T> {
    T run(int thread) throws Exception;
  }
}
