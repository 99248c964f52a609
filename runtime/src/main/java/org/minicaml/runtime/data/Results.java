package org.minicaml.runtime.data;

import java.nio.charset.StandardCharsets;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** Makes the small values that builtins return. */
public final class Results {
  public static final long NONE = Layout.UNIT;

  private Results() {}

  public static long some(Values values, long value) {
    return block(values, 0, value);
  }

  public static long ok(Values values, long value) {
    return block(values, 0, value);
  }

  public static long error(Values values, String message) {
    return block(values, 1, string(values, message));
  }

  public static long string(Values values, String text) {
    return values.newBytes(Layout.STRING, text.getBytes(StandardCharsets.UTF_8), false);
  }

  /** Makes a tuple or a constructor. The fields are kept alive meanwhile. */
  public static long block(Values values, int tag, long... fields) {
    int base = values.rootCount();
    for (long field : fields) {
      values.push(field);
    }
    long block = values.newBlock(tag, fields.length, false);
    for (int index = 0; index < fields.length; index++) {
      values.setField(block, index, values.root(base + index));
    }
    values.popTo(base);
    return block;
  }
}
