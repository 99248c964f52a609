package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.minicaml.embedding.Engines.assertStopped;
import static org.minicaml.embedding.Engines.eval;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.script.Compilable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.minicaml.CompilationException;
import org.minicaml.EvaluationException;
import org.minicaml.Exposed;
import org.minicaml.HostModule;
import org.minicaml.InputException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.MiniCamlException;
import org.minicaml.ScriptFunction;
import org.minicaml.UncheckedScriptException;

class HostFunctionsTest {
  private final ScriptEngine engine = Engines.standard();

  record Point(int x, int y) {}

  public static class Tools implements HostModule {
    @Exposed
    public Point shift(Point point, int by) {
      return new Point(point.x() + by, point.y() + by);
    }

    @Exposed
    public int twice(IntUnaryOperator step, int start) {
      return step.applyAsInt(step.applyAsInt(start));
    }

    @Exposed
    public String nine(int a, int b, int c, int d, int e, int f, int g, int h, String i) {
      return a + b + c + d + e + f + g + h + i;
    }

    @Exposed
    public @Nullable String find(String key) {
      return key.isEmpty() ? null : key;
    }
  }

  public static class Log {
    @Exposed
    public String info(String text) {
      return "text";
    }

    @Exposed
    public String info(double number) {
      return "double";
    }

    @Exposed
    public String info(long number) {
      return "long";
    }

    @Exposed
    public String info(String format, Object argument) {
      return "two";
    }
  }

  /** Found by the service loader. */
  public static class Provided implements HostModule {
    @Exposed
    public long answer() {
      return 42;
    }
  }

  private static Object swallowing(Object function) {
    try {
      return ((ScriptFunction) function).call();
    } catch (MiniCamlException e) {
      return 0;
    }
  }

  @Test
  void functionalInterfacesAreFunctions() throws Exception {
    engine.put("add", (IntBinaryOperator) Integer::sum);
    engine.put("join", (BiFunction<String, Long, String>) (a, b) -> a + b);
    engine.put("next", (Supplier<Integer>) () -> 1);
    assertThat(engine.eval("List.map (add 1) [next (); 2], join (\"a\", 1)"))
        .isEqualTo(List.of(List.of(2L, 3L), "a1"));
  }

  @Test
  void aSignatureIsCheckedBeforeAnythingRunsAndAResultOnReturn() {
    engine.put("add", (IntBinaryOperator) Integer::sum);
    engine.put("same", (Function<Object, Object>) value -> value);
    assertThatThrownBy(() -> engine.eval("add 1 \"x\""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("add's argument 2 is string, but Java needs int");
    assertThatThrownBy(() -> engine.eval("add 1 max_int"))
        .hasMessageContaining("Argument 2 of add");
    assertThatThrownBy(() -> engine.eval("try\n 1 + same \"x\" with _ -> 0"))
        .isInstanceOf(EvaluationException.class)
        .hasMessageContainingAll(
            ":2:6", "The result of same is a String, but the script needs int");
  }

  @Test
  void whatAHostFunctionThrowsIsCaughtOrIsTheCause() throws Exception {
    RuntimeException thrown = new IllegalStateException("no stock");
    engine.put(
        "reserve",
        (Runnable)
            () -> {
              throw thrown;
            });
    assertThat(engine.eval("try reserve (); \"\" with Host.Error why -> why"))
        .isEqualTo("no stock");
    assertThatThrownBy(() -> engine.eval("Fun.protect ~finally:ignore reserve"))
        .hasMessageContaining("no stock")
        .cause()
        .isSameAs(thrown);
  }

  @Test
  void theScriptsTypesChooseAnOverload() throws Exception {
    assertThat(
            eval(
                "[a.info \"\"; b.info 1.; c.info 1; d.info \"\" 1]",
                "a",
                new Log(),
                "b",
                new Log(),
                "c",
                new Log(),
                "d",
                new Log()))
        .isEqualTo(List.of("text", "double", "long", "two"));
  }

  @Test
  void modulesAreTypedWhenTheScriptCompiles() throws Exception {
    ScriptEngine typed = Engines.builder().module(new Tools()).build().newEngine();
    assertThat(typed.eval("type p = { x : int; y : int };; (Tools.shift { x = 1; y = 2 } 10).y"))
        .isEqualTo(12L);
    assertThat(
            typed.eval(
                "open Tools;; twice (( * ) 3) 2, nine 1 1 1 1 1 1 1 1 \"!\", find \"\" = None"))
        .isEqualTo(List.of(18L, "8!", true));
    assertThatThrownBy(() -> ((Compilable) typed).compile("Tools.find 1"))
        .isInstanceOf(CompilationException.class);
    assertThat(eval("Provided.answer ()")).isEqualTo(42L);
    assertThatThrownBy(() -> Engines.builder().module(new HostModule() {}))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anExceptionPassesThroughTheHost() throws Exception {
    engine.put("via", (Function<ScriptFunction, Object>) callback -> callback.apply(1));
    assertThat(
            engine.eval("exception E of int;; try via (fun n -> raise (E (n + 1))) with E n -> n"))
        .isEqualTo(2L);
    assertThatThrownBy(
            () -> engine.eval("reset (fun () -> via (fun n -> shift (fun k -> n + 1)) + 1)"))
        .isInstanceOf(EvaluationException.class)
        .hasMessageContaining("reset");
  }

  @Test
  void aLimitStaysTrippedIfTheHostSwallowsIt() throws Exception {
    engine.put("minicaml.fuel", 100_000);
    engine.put("guard", (Function<Object, Object>) HostFunctionsTest::swallowing);
    engine.eval("let spin () = while true do () done; 1");
    engine.put("foreign", eval("fun () -> while true do () done; 1"));
    engine.put("elsewhere", (Supplier<Object>) () -> swallowing(engine.get("foreign")));
    assertStopped(Limit.FUEL, () -> engine.eval("guard spin + 1"));
    assertStopped(Limit.FUEL, () -> engine.eval("elsewhere () + 1"));
    assertThat(engine.eval("guard (fun () -> 1) + 1")).isEqualTo(2L);
  }

  @Test
  void callsBetweenScriptAndHostHaveADepthLimit() throws Exception {
    engine.put("guard", (Function<Object, Object>) HostFunctionsTest::swallowing);
    Function<Object, Object> again =
        self -> {
          try {
            return eval("try again again_ + 1 with _ -> 0", "again", self, "again_", self);
          } catch (ScriptException e) {
            throw new UncheckedScriptException((MiniCamlException) e);
          }
        };
    Engines.onSmallStack(
        () -> {
          assertStopped(Limit.DEPTH, () -> engine.eval("let rec f () = 1 + guard f in f ()"));
          assertStopped(
              Limit.DEPTH, () -> eval("again again_ + 1", "again", again, "again_", again));
          return null;
        });
  }

  @Test
  void aHostFunctionCanEvaluateInTheSameScope() throws Exception {
    engine.put(
        "load",
        (Consumer<String>)
            script -> {
              try {
                engine.eval(script);
              } catch (ScriptException e) {
                throw new IllegalStateException(e);
              }
            });
    engine.eval("let count = ref 1");
    assertThat(engine.eval("let () = load \"let extra = incr count; 5\";; !count")).isEqualTo(2L);
    assertThat(engine.eval("extra + !count")).isEqualTo(7L);
  }

  @Test
  void aCallbackWorksOnOtherThreadsAndAfterItsEvaluation() throws Exception {
    AtomicReference<ScriptFunction> kept = new AtomicReference<>();
    engine.put(
        "spread",
        (Consumer<ScriptFunction>)
            callback -> {
              kept.set(callback);
              CompletableFuture.runAsync(
                      () -> IntStream.range(0, 100).boxed().parallel().forEach(callback::apply))
                  .join();
            });
    assertThat(engine.eval("let sum = ref 0 in spread (fun n -> sum := !sum + n; !sum); !sum"))
        .isEqualTo(4950L);
    assertThat(kept.get().call(50)).isEqualTo(5000L);
  }

  @Test
  void anInterruptReachesACallbackOnAnotherThread() throws Exception {
    ScriptEngine patient = Engines.limited(Limits.defaults().withoutTimeout());
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    AtomicReference<CompletableFuture<Object>> callback = new AtomicReference<>();
    patient.put("started", (Supplier<Boolean>) () -> started.complete(true));
    Consumer<ScriptFunction> detach =
        function -> {
          callback.set(CompletableFuture.supplyAsync(() -> function.apply(0)));
          started.join();
          Thread.currentThread().interrupt();
        };
    patient.put("detach", detach);
    String script = "detach (fun (_ : int) -> while started () || true do () done)";
    assertTimeoutPreemptively(
        Duration.ofSeconds(30), () -> assertStopped(Limit.CANCELLED, () -> patient.eval(script)));
    assertThatThrownBy(callback.get()::join).hasMessageContaining("cancelled");
  }

  @Test
  void handlesAndCallbacksAreCollected() throws Exception {
    ScriptEngine small = Engines.limited(Limits.defaults().withHeap(1 << 20));
    small.put("make", (Supplier<Object>) Object::new);
    assertThat(small.eval("for _ = 1 to 50_000 do ignore (make ()) done")).isNull();
    assertStopped(Limit.MEMORY, () -> small.eval("List.init 50_000 (fun _ -> make ())"));
    small.put("parse", (Function<String, Integer>) Integer::valueOf);
    assertStopped(
        Limit.MEMORY,
        () -> small.eval("List.init 1000 (fun _ -> try parse \"x\"; Exit with e -> e) = []"));
    Function<ScriptFunction, Object> each =
        callback -> {
          if (callback.apply(0).equals(0L)) {
            System.gc();
          }
          return 0;
        };
    small.put("each", each);
    assertThat(
            small.eval(
                "for i = 1 to 12 do let a = Array.make 10_000 (i mod 3) in each (fun n -> a.(n)) done"))
        .isNull();
  }

  @Test
  void aFunctionIsAnyInterfaceThatFits() throws Exception {
    ScriptFunction compare = (ScriptFunction) eval("fun a b -> String.length a - String.length b");
    @SuppressWarnings("unchecked")
    Comparator<String> byLength = compare.as(Comparator.class);
    assertThat(byLength.reversed().compare("a", "abc")).isEqualTo(2);
    assertThatThrownBy(() -> compare.as(IntBinaryOperator.class))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
