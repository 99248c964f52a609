package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;

/** A collection that outlives an evaluation is whole wherever a limit stopped that evaluation. */
class InterruptedCollectionsTest {
  private static final String DEFINITIONS =
      """
      let table : (int, unit) Hashtbl.t = Hashtbl.create 16
      let queue : int Queue.t = Queue.create ()
      let rec waste n = if n > 0 then waste (Sys.opaque_identity (n - 1))

      let rec fill n : unit =
        if n mod 40 = 0 then (Hashtbl.reset table; Queue.clear queue);
        Hashtbl.add table n ();
        Queue.add n queue;
        fill (n + 1)

      let is_whole () =
        Hashtbl.length table = Hashtbl.fold (fun _ _ count -> count + 1) table 0
        && Queue.length queue = Queue.fold (fun count _ -> count + 1) 0 queue
      """;

  @Test
  void tablesAndQueuesKeepWhatTheyCount() throws ScriptException {
    ScriptEngine engine =
        MiniCaml.builder().limits(Limits.defaults().withFuel(20_000)).build().newEngine();
    engine.eval(DEFINITIONS);
    for (int delay = 0; delay < 1000; delay += 3) {
      engine.put("delay", delay);
      assertThatThrownBy(() -> engine.eval("waste delay; fill 0"))
          .hasMessageContaining("fuel limit");
      assertThat(engine.eval("is_whole ()")).as("after a delay of %d", delay).isEqualTo(true);
    }
  }
}
