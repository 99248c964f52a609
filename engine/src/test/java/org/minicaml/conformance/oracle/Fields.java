package org.minicaml.conformance.oracle;

import java.util.List;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.program.Layout;

/** The fields of records and arrays, whether they hold values or flat floats. */
final class Fields {
  private Fields() {}

  static Value block(int tag, List<Value> fields) {
    Value block =
        tag == Layout.FLOAT_ARRAY
            ? new Value.Words(tag, new long[fields.size()])
            : new Value.Block(tag, new Value[fields.size()]);
    for (int i = 0; i < fields.size(); i++) {
      set(block, i, fields.get(i));
    }
    return block;
  }

  /** Returns the block, having checked that it is flat just if the term says so. */
  static Value laidOut(Value block, boolean flat) {
    if (flat != (block instanceof Value.Words)) {
      throw new IllegalStateException("an object of tag " + block.tag() + " has flat = " + flat);
    }
    return block;
  }

  static Value get(Value block, int index) {
    return block instanceof Value.Words flat
        ? Value.Words.of(Layout.FLOAT, flat.words()[index])
        : ((Value.Block) block).fields()[index];
  }

  static void set(Value block, int index, Value value) {
    if (block instanceof Value.Words flat) {
      Kinds.checked(value, ValueKind.FLOAT, "a flat field");
      flat.words()[index] = ((Value.Words) value).words()[0];
    } else {
      ((Value.Block) block).fields()[index] = value;
    }
  }
}
