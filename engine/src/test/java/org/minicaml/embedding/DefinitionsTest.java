package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.minicaml.embedding.Engines.assertStopped;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.minicaml.CompilationException;
import org.minicaml.InputException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.ScriptFunction;
import org.minicaml.UncheckedScriptException;
import org.minicaml.Variant;
import org.minicaml.runtime.heap.Arenas;

class DefinitionsTest {
  private final ScriptEngine engine = Engines.standard();
  private final Invocable invocable = (Invocable) engine;

  public interface Pricing {
    double total(int quantity);

    default String currency() {
      return "EUR";
    }
  }

  @Test
  void captureTheirInputs() throws Exception {
    engine.put("price", 9.5);
    engine.eval("let total quantity = float_of_int quantity *. price");
    engine.put("price", 1.0);
    assertThat(engine.eval("total 2")).isEqualTo(19.0);
    assertThat(invocable.invokeFunction("total", 4)).isEqualTo(38.0);
  }

  @Test
  void includeWhatAScriptOpens() throws Exception {
    engine.eval("open List module M = struct let two = 2 end open M");
    assertThat(engine.eval("length [two; two] + two")).isEqualTo(4L);
    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE)).containsOnlyKeys("M", "two");
    engine.put("length", 7);
    assertThat(engine.eval("length + 1")).isEqualTo(8L);
  }

  @Test
  void keepTheLibrarysStateFromTheirFirstUseOfIt() throws Exception {
    engine.eval("let roll () = Random.bits ()");
    List<Object> rolls = List.of(engine.eval("roll ()"), invocable.invokeFunction("roll"));
    assertThat(rolls)
        .isEqualTo(Engines.eval("let first = Random.bits () in [first; Random.bits ()]"));
  }

  @Test
  void keepTheirSchemesAndHideTheLibrary() throws Exception {
    engine.eval("type shape = Dot | Circle of float exception Odd of int let id x = x");
    engine.eval("module M = struct let r = Circle 1. let fail () = raise (Odd 3) end let max = 3");
    assertThat(engine.eval("(id max, id \"a\", M.r, try M.fail () with Odd n -> n + 1)"))
        .isEqualTo(List.of(3L, "a", Variant.of("Circle", 1.0), 4L));
    assertThat(invocable.invokeFunction("id", "b")).isEqualTo("b");
    assertThat(invocable.invokeFunction("id", List.of(1))).isEqualTo(List.of(1L));
  }

  @Test
  void oneTextFollowsTheTypesOfTheDefinitions() throws Exception {
    for (Object value : List.of(1L, 2.5, 3L, "\"")) {
      engine.eval("let v = " + (value instanceof String ? "\"\\\"\"" : value));
      assertThat(engine.eval("[v]")).isEqualTo(List.of(value));
    }
    engine.put("v", true);
    assertThat(engine.eval("[v]")).isEqualTo(List.of(true));
  }

  @Test
  void areShownByTheBindings() throws Exception {
    engine.put("n", 1);
    engine.eval("let n = n + 1 and names = [\"a\"] let rec ones = 1 :: ones");
    Bindings bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    assertThat(bindings).containsOnlyKeys("n", "names", "ones").containsEntry("n", 2L);
    assertThat(bindings.get("ones")).hasToString("<abstr>");
    assertThat(bindings.remove("names")).isEqualTo(List.of("a"));
    assertThatThrownBy(() -> engine.eval("names")).hasMessageContaining("Unbound value names");
  }

  @Test
  void stayInTheirOwnBindings() throws Exception {
    Bindings own = engine.createBindings();
    Bindings hosts = new SimpleBindings();
    engine.eval("let x = 1", own);
    engine.eval("let x = 2", hosts);
    assertThat(own).containsEntry("x", 1L);
    assertThat(hosts).isEmpty();
    assertThat(engine.get("x")).isNull();
  }

  @Test
  void takeTheirTypesFromJavaValuesWhereTheScriptDoesNotSay() throws Exception {
    Object opaque = new Object();
    engine.put("x", 5);
    engine.put("order", Map.of("price", 2.5));
    engine.put("thing", opaque);
    engine.eval("let y = x and p = order.price and kept = thing");
    assertThat(engine.eval("float y *. p")).isEqualTo(12.5);
    assertThat(engine.eval("kept")).isSameAs(opaque);
    assertThat(engine.get("kept")).isSameAs(opaque);
    assertThatThrownBy(() -> engine.eval("y ^ \"\"")).isInstanceOf(CompilationException.class);
  }

  @Test
  void whatNoValueDecidesStaysOpaque() throws Exception {
    engine.put("length", (Function<String, Integer>) String::length);
    engine.eval("let size x = length x + 0");
    assertThat(invocable.invokeFunction("size", "abc")).isEqualTo(3L);
    assertThatThrownBy(() -> engine.eval("size \"abc\"")).hasMessageContaining("Annotate");
  }

  @Test
  void aWeakTypeIsSettledOnceInEachScope() throws Exception {
    ScriptEngine other = Engines.standard();
    for (ScriptEngine each : List.of(engine, other)) {
      each.eval("let r = ref []");
    }
    assertThatThrownBy(() -> engine.eval("r := [1]; failwith \"late\""))
        .hasMessageContaining("late");
    other.eval("r := [\"a\"]");
    assertThatThrownBy(() -> engine.eval("r := [\"a\"]")).isInstanceOf(CompilationException.class);
    assertThat(engine.get("r")).isEqualTo(Map.of("contents", List.of(1L)));
    engine.eval("let r = ref []");
    assertThat(engine.eval("r := [true]; !r")).isEqualTo(List.of(true));
  }

  @Test
  void argumentsFromJavaSettleAWeakType() throws Exception {
    engine.eval("let table = Hashtbl.create 3 let add key value = Hashtbl.replace table key value");
    invocable.invokeFunction("add", "a", 1);
    assertThatThrownBy(() -> invocable.invokeFunction("add", "b", "two"))
        .hasMessageContaining("add's argument 2");
    assertThat(engine.eval("Hashtbl.find table \"a\" + 1")).isEqualTo(2L);
  }

  @Test
  void aFailureAddsNoneButItsMutationsRemain() throws Exception {
    ScriptEngine small = Engines.limited(Limits.defaults().withHeap(1 << 20));
    small.eval("let count = ref 0");
    assertThatThrownBy(() -> small.eval("let a = incr count let b = raise Exit"))
        .hasMessageContaining("Exit");
    assertStopped(
        Limit.MEMORY, () -> small.eval("let rec grow l = grow (1 :: l);; incr count; grow []"));
    assertThat(small.getBindings(ScriptContext.ENGINE_SCOPE)).containsOnlyKeys("count");
    assertThat(small.eval("!count")).isEqualTo(2L);
  }

  @Test
  void whatIsReplacedIsFreed() throws Exception {
    ScriptEngine small = Engines.limited(Limits.defaults().withHeap(4 << 20));
    for (int i = 0; i < 20; i++) {
      small.put("i", i);
      small.eval("let table = Array.make 80_000 (i + 0)");
      small.eval("table.(1) <- table.(1) + 1");
      assertThat(small.eval("table.(0) + table.(1)")).isEqualTo(2L * i + 1);
    }
  }

  @Test
  void aHugeScopeKeepsOneArenaUntilItShrinks() throws Exception {
    ScriptEngine roomy = Engines.limited(Limits.defaults().withHeap(128 << 20));
    roomy.eval("let early = 1");
    roomy.eval("let table = Bytes.make 40_000_000 'a' let late = 2");
    roomy.eval("Bytes.set table 7 'b'");
    assertThat(roomy.eval("early")).isEqualTo(1L);
    assertThat(roomy.eval("Bytes.get table 7, early + late")).isEqualTo(List.of('b', 3L));
    long held = Arenas.inUseBytes();
    roomy.eval("let table = ()");
    assertThat(Arenas.inUseBytes()).isLessThan(held - 40_000_000);
    assertThat(roomy.eval("late")).isEqualTo(2L);
  }

  @Test
  void aScopeKeepsNoArenaThatGrewForGarbage() throws Exception {
    long held = Arenas.inUseBytes();
    engine.eval("let table = Array.make 20_000 0");
    engine.eval("table.(0) <- Bytes.length (Sys.opaque_identity (Bytes.create 20_000_000))");
    assertThat(Arenas.inUseBytes()).isLessThan(held + 10_000_000);
    assertThat(engine.eval("table.(0)")).isEqualTo(20_000_000L);
  }

  @Test
  void readingAnInputMayUseTheSameScope() throws Exception {
    engine.eval("module M = struct let count = ref 1 let n = 3 end");
    engine.put("m", engine.get("M"));
    assertThat(engine.eval("let y = m.n + !M.count;; y")).isEqualTo(4L);
  }

  @Test
  void aFunctionInJavasHandsOutlivesItsNameAndSharesItsState() throws Exception {
    engine.eval("let count = ref 0 let next () = incr count; !count");
    ScriptFunction next = (ScriptFunction) engine.get("next");
    ScriptFunction add = (ScriptFunction) engine.eval("fun n -> count := !count + n");
    engine.eval("let next = 0");
    add.call(10);
    assertThat(next.call()).isEqualTo(11L);
    assertThat(engine.eval("!count")).isEqualTo(11L);
  }

  @Test
  void aCompiledScriptSeesTheEnginesDefinitionsFromAnyBindings() throws Exception {
    engine.eval("let twice n = 2 * n");
    CompiledScript uses = ((Compilable) engine).compile("twice x");
    CompiledScript defines = ((Compilable) engine).compile("let y = twice x + 1");
    Bindings foreign = Engines.standard().createBindings();
    foreign.put("x", 4);
    assertThat(uses.eval(foreign)).isEqualTo(8L);
    assertThat(uses.eval(new SimpleBindings(foreign))).isEqualTo(8L);
    defines.eval(foreign);
    assertThat(foreign.get("y")).isEqualTo(9L);
  }

  @Test
  void globalBindingsOfferTheirFunctionsAsInputs() throws Exception {
    Bindings prelude = engine.createBindings();
    engine.eval("let clamp low high n = max low (min high n)", prelude);
    engine.setBindings(prelude, ScriptContext.GLOBAL_SCOPE);
    assertThat(engine.eval("clamp 1 5 9 + 0")).isEqualTo(5L);
    assertThat(invocable.invokeFunction("clamp", 1, 5, 0)).isEqualTo(1L);
  }

  @Test
  void argumentsFillParametersInOrder() throws Exception {
    engine.eval("let f ?(by = 1) ~a b = (a - b) * by let pair (a, b) = a ^ b let five () = 5");
    assertThat(invocable.invokeFunction("f", 5, 3)).isEqualTo(2L);
    assertThat(invocable.invokeFunction("f", 10, 5, 3)).isEqualTo(20L);
    assertThat(((ScriptFunction) invocable.invokeFunction("f", 5)).call(1)).isEqualTo(4L);
    assertThat(invocable.invokeFunction("pair", "a", "b")).isEqualTo("ab");
    assertThat(invocable.invokeFunction("five")).isEqualTo(5L);
    assertThatThrownBy(() -> invocable.invokeFunction("f", 1, "x"))
        .hasMessageContaining("f's argument 2");
    assertThatThrownBy(() -> invocable.invokeFunction("five", 1, 2))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> invocable.invokeFunction("six"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  void modulesAndRecordsHaveMethods() throws Exception {
    engine.eval("module Shop = struct let rate = 2. let total n = rate *. float n end");
    Object record = engine.eval("type r = { total : int -> float };; { total = float }");
    assertThat(invocable.invokeMethod(engine.get("Shop"), "total", 3)).isEqualTo(6.0);
    assertThat(invocable.invokeFunction("Shop.total", 3)).isEqualTo(6.0);
    assertThat(invocable.getInterface(record, Pricing.class).total(3)).isEqualTo(3.0);
    assertThatThrownBy(() -> invocable.invokeMethod(engine.get("Shop"), "rate"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable.invokeMethod(1, "total"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anInterfaceIsNullUnlessItFits() throws Exception {
    assertThat(invocable.getInterface(Pricing.class)).isNull();
    engine.eval("let total n = n ^ \"\"");
    assertThat(invocable.getInterface(Pricing.class)).isNull();
    assertThat(invocable.getInterface(42L, Pricing.class)).isNull();
    engine.eval("let total n = float (10 / n)");
    Pricing pricing = invocable.getInterface(Pricing.class);
    assertThat(pricing.total(2) + pricing.currency()).isEqualTo("5.0EUR");
    assertThatThrownBy(() -> pricing.total(0)).isInstanceOf(UncheckedScriptException.class);
  }

  @Test
  void anAbstractValueComesBackToItsScopeAtItsType() throws Exception {
    String script =
        "let make () = Queue.create () let add q x = Queue.add x q let take = Queue.take";
    engine.eval(script);
    Object queue = invocable.invokeFunction("make");
    invocable.invokeFunction("add", queue, 7);
    assertThatThrownBy(() -> invocable.invokeFunction("add", queue, "x"))
        .isInstanceOf(InputException.class);
    assertThat(invocable.invokeFunction("take", queue)).isEqualTo(7L);
    ScriptEngine other = Engines.standard();
    other.eval(script);
    assertThatThrownBy(() -> ((Invocable) other).invokeFunction("take", queue))
        .hasMessageContaining("other bindings");
  }
}
