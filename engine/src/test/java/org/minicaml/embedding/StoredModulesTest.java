package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Modules exist only while compiling, so those that outlive their script have to be rebuilt. */
class StoredModulesTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("minicaml");

  @Test
  void aFunctorKeepsWhatItCaptured() throws ScriptException {
    engine.eval(
        """
        let calls = ref 0
        let rate = 1.5
        exception Negative
        module Helper = struct let twice x = incr calls; List.fold_left ( + ) 0 [x; x] end
        module Scale (X : sig val n : int end) = struct
          let get () = if X.n < 0 then raise Negative else float (Helper.twice X.n) *. rate
        end
        """);
    engine.eval("let rate = 0. module Two = Scale (struct let n = 2 end)");
    assertThat(
            engine.eval(
                "let module Bad = Scale (struct let n = -1 end) in try Bad.get () with Negative -> Two.get ()"))
        .isEqualTo(6.0);
    assertThat(engine.eval("!calls")).isEqualTo(1L);
  }

  @Test
  void aPartlyAppliedFunctorKeepsItsArgument() throws ScriptException {
    engine.eval(
        """
        module Table (Key : Map.OrderedType) (Default : sig val n : int end) = struct
          module M = Map.Make (Key)
          let find key pairs = Option.value ~default:Default.n (M.find_opt key (M.of_seq (List.to_seq pairs)))
        end
        module ByName = Table (String)
        """);
    engine.eval("module T = ByName (struct let n = 7 end)");
    assertThat(engine.eval("T.find \"a\" [\"a\", 1], T.find \"b\" []")).isEqualTo(List.of(1L, 7L));
  }

  @Test
  void twoRunsOfOneScriptKeepTheirOwnState() throws ScriptException {
    String counter = "module Counter = struct let count = ref 0 exception Full end";
    engine.eval(counter);
    engine.eval("module First = Counter");
    engine.eval(counter);
    assertThat(engine.eval("incr First.count; !First.count, !Counter.count"))
        .isEqualTo(List.of(1L, 0L));
    assertThat(engine.eval("try raise First.Full with Counter.Full -> \"same\" | _ -> \"other\""))
        .isEqualTo("other");
  }

  @Test
  void theLibrarysModulesAndExceptionsAreTheSameInEveryScript() throws ScriptException {
    engine.eval("module Q = Queue module Make = Set.Make let pop q = Queue.pop q");
    assertThat(
            engine.eval(
                "try pop (Q.create ()) with Queue.Empty -> let module S = Make (Int) in S.cardinal (S.singleton 1)"))
        .isEqualTo(1L);
  }
}
