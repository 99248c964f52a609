package org.minicaml.jit.x86;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Code and its data, before they have an address. Jumps are kept aside until {@link #layOut}, which
 * threads them, drops the needless ones and gives each the shortest form that reaches.
 *
 * <p>The data starts on a page of its own, which is never executable.
 */
public final class CodeImage {
  public static final int PAGE = 4096;

  private static final int SHORT = 2;
  private static final int MAX_HOPS = 8;
  private static final byte BREAKPOINT = (byte) 0xCC;

  /** A jump; or, with no target, padding to a multiple of {@code alignment}. */
  private static final class Jump {
    final int position;
    @Nullable Condition condition;
    @Nullable Label target;
    int alignment = 1;
    int size;

    Jump(int position) {
      this.position = position;
    }
  }

  /**
   * Four bytes that hold the distance to a word of data, from {@code trailing} bytes after them.
   */
  private record DataUse(int position, int jumpsBefore, int trailing, int index) {}

  private byte[] bytes = new byte[1024];
  private int size;
  private final List<Jump> jumps = new ArrayList<>();
  private final List<DataUse> dataUses = new ArrayList<>();

  /** Each word is a number, or a label that stands for its address. */
  private final List<Object> data = new ArrayList<>();

  private final Map<Long, Place.Data> constants = new HashMap<>();

  /** The bytes of all the jumps before each one. */
  private int[] shifts = {0};

  void add(int oneByte) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
    bytes[size++] = (byte) oneByte;
  }

  void addInt(int value) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      add(value >> shift);
    }
  }

  void addDistanceTo(Place.Data word, int trailing) {
    dataUses.add(new DataUse(size, jumps.size(), trailing, word.index()));
    addInt(0);
  }

  void jump(@Nullable Condition condition, Label target) {
    Jump jump = new Jump(size);
    jump.condition = condition;
    jump.target = target;
    jump.size = SHORT;
    jumps.add(jump);
  }

  /** Pads to a power of two. Control must not fall into the padding. */
  public void align(int alignment) {
    Jump padding = new Jump(size);
    padding.alignment = alignment;
    jumps.add(padding);
  }

  public Label bind(Label label) {
    label.position = size;
    label.jumpsBefore = jumps.size();
    return label;
  }

  public Place.Data constant(long value) {
    Place.Data word = constants.get(value);
    if (word == null) {
      word = new Place.Data(data.size());
      data.add(value);
      constants.put(value, word);
    }
    return word;
  }

  /** Returns the first word of a table of addresses. */
  public Place.Data table(List<Label> labels) {
    data.addAll(labels);
    return new Place.Data(data.size() - labels.size());
  }

  /** Returns where a label leads, past any jumps that stand at it. */
  private Label resolve(Label start) {
    Label label = start;
    for (int hops = 0; hops < MAX_HOPS && label.jumpsBefore < jumps.size(); hops++) {
      Jump next = jumps.get(label.jumpsBefore);
      if (next.position != label.position || next.condition != null || next.target == null) {
        break;
      }
      label = next.target;
    }
    if (label.position < 0) {
      throw new IllegalStateException("a label is not bound");
    }
    return label;
  }

  public void layOut() {
    for (Jump jump : jumps) {
      jump.target = jump.target == null ? null : resolve(jump.target);
    }
    for (int i = 0; i < jumps.size(); i++) {
      simplify(i);
    }
    shifts = new int[jumps.size() + 1];
    boolean grew = true;
    while (grew) {
      for (int i = 0; i < jumps.size(); i++) {
        Jump jump = jumps.get(i);
        jump.size =
            jump.target == null ? -(jump.position + shifts[i]) & (jump.alignment - 1) : jump.size;
        shifts[i + 1] = shifts[i] + jump.size;
      }
      grew = false;
      for (int i = 0; i < jumps.size(); i++) {
        Jump jump = jumps.get(i);
        if (jump.target != null && jump.size == SHORT && distance(i) != (byte) distance(i)) {
          jump.size = jump.condition == null ? 5 : 6;
          grew = true;
        }
      }
    }
  }

  /** No label leads to an unconditional jump any more, so one can be merged or dropped. */
  private void simplify(int index) {
    Jump jump = jumps.get(index);
    Label target = jump.target;
    if (target == null || jump.size == 0 || target.position != jump.position) {
      return;
    }
    Jump next = index + 1 < jumps.size() ? jumps.get(index + 1) : jump;
    boolean skipsOne =
        target.jumpsBefore == index + 2 && next.condition == null && next.target != null;
    if (target.jumpsBefore == index + 1) {
      jump.size = 0;
    } else if (skipsOne && jump.condition != null) {
      jump.condition = jump.condition.negated();
      jump.target = next.target;
      next.size = 0;
    }
  }

  private int distance(int index) {
    Jump jump = jumps.get(index);
    Label target = jump.target;
    return target == null ? 0 : start(target) - (jump.position + shifts[index + 1]);
  }

  /** Returns the offset of the bytes that follow a label. */
  public int start(Label label) {
    return label.position + shifts[label.jumpsBefore];
  }

  /** Returns the offset at which to enter the code of a label. */
  public int offset(Label label) {
    return start(resolve(label));
  }

  public int codeBytes() {
    return size + shifts[jumps.size()];
  }

  public int dataStart() {
    return (codeBytes() + PAGE - 1) & -PAGE;
  }

  public int totalBytes() {
    return dataStart() + ((data.size() * Long.BYTES + PAGE - 1) & -PAGE);
  }

  /** Writes the image into a buffer that lies at {@code address}. */
  public void write(ByteBuffer buffer, long address) {
    ByteBuffer out = buffer.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    int done = 0;
    for (int i = 0; i < jumps.size(); i++) {
      Jump jump = jumps.get(i);
      out.put(bytes, done, jump.position - done);
      done = jump.position;
      writeJump(out, jump, distance(i));
    }
    out.put(bytes, done, size - done);
    for (DataUse use : dataUses) {
      int at = use.position() + shifts[use.jumpsBefore()];
      out.putInt(
          at, dataStart() + use.index() * Long.BYTES - (at + Integer.BYTES + use.trailing()));
    }
    out.position(dataStart());
    for (Object word : data) {
      out.putLong(word instanceof Label label ? address + offset(label) : (Long) word);
    }
  }

  private static void writeJump(ByteBuffer out, Jump jump, int distance) {
    Condition condition = jump.condition;
    if (jump.target == null) {
      for (int i = 0; i < jump.size; i++) {
        out.put(BREAKPOINT);
      }
    } else if (jump.size == SHORT) {
      out.put((byte) (condition == null ? 0xEB : 0x70 + condition.code())).put((byte) distance);
    } else if (jump.size > 0 && condition == null) {
      out.put((byte) 0xE9).putInt(distance);
    } else if (jump.size > 0 && condition != null) {
      out.put((byte) 0x0F).put((byte) (0x80 + condition.code())).putInt(distance);
    }
  }
}
