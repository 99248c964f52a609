package org.minicaml.conformance.oracle;

import java.util.List;
import org.minicaml.runtime.builtin.Builtin;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.World;

/** One call of a builtin on the interpreter's values. Nothing is charged for it. */
record BuiltinBridge(List<Value> arguments, ValueTable table, World world) implements BuiltinCall {

  static Value call(Builtin builtin, List<Value> arguments, World world) {
    ValueTable table = new ValueTable();
    return table.decode(builtin.body().run(new BuiltinBridge(arguments, table, world)));
  }

  @Override
  public long argument(int index) {
    return table.encode(arguments.get(index));
  }

  @Override
  public Values values() {
    return table;
  }

  @Override
  public void charge(long fuel) {}

  @Override
  public void chargeOutput(long bytes) {}
}
