package org.minicaml.engine.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.heap.BareHeap;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.machine.Sprint;
import org.minicaml.runtime.program.Layout;

/**
 * One {@link Sprint} from Java's numbers, booleans and strings to one of them. Reading those runs
 * none of the host's code, so they can be read again. It charges what {@link Importer} and {@link
 * Exporter} do, and leaves every error to them.
 */
public final class ScalarCall {
  /** A longer string would take more room than a sprint has. */
  private static final int MAX_TEXT = 4096;

  /**
   * What goes in and comes out.
   *
   * @param wrapped whether the result is the first field of what the script returns
   */
  public record Signature(Kind[] inputs, Kind result, Class<?> target, boolean wrapped) {
    /** Returns null unless all the types are scalar. */
    public static @Nullable Signature of(
        List<Part> inputs, Shape result, JavaType target, boolean wrapped) {
      Kind[] kinds = new Kind[inputs.size()];
      boolean scalar = kinds.length <= BareHeap.MAX_BOXES && isScalar(result.kind());
      for (int i = 0; i < kinds.length; i++) {
        kinds[i] = inputs.get(i).shape().kind();
        scalar &= isScalar(kinds[i]);
      }
      return scalar ? new Signature(kinds, result.kind(), target.raw(), wrapped) : null;
    }

    private static boolean isScalar(Kind kind) {
      return kind == Kind.INT || kind == Kind.FLOAT || kind == Kind.BOOL || kind == Kind.STRING;
    }
  }

  private final Signature signature;
  private final BareHeap heap;
  private long fuel;

  public ScalarCall(Signature signature, BareHeap heap, long fuel) {
    this.signature = signature;
    this.heap = heap;
    this.fuel = fuel;
  }

  public long fuelLeft() {
    return fuel;
  }

  /** Returns the result, or null if the script must run on a machine. */
  public @Nullable Object run(Sprint sprint, NativeTier tier, @Nullable Object[] inputs) {
    try {
      long argument = block(inputs);
      if (argument == Shortcuts.NONE || fuel < 0) {
        return null;
      }
      fuel = sprint.run(tier, heap, argument, fuel);
      if (fuel == Sprint.FAILED) {
        return null;
      }
      long returned = Sprint.result(heap);
      Object result = outward(signature.wrapped() ? heap.field(returned, 0) : returned);
      return fuel < 0 ? null : result;
    } catch (ConversionException notUtf8) {
      return null;
    }
  }

  private long block(@Nullable Object[] inputs) {
    Kind[] kinds = signature.inputs();
    long block = kinds.length == 0 ? Layout.UNIT : heap.newBlock(kinds.length);
    for (int i = 0; i < kinds.length; i++) {
      long value = inward(inputs[i], kinds[i]);
      if (value == Shortcuts.NONE) {
        return value;
      }
      heap.setField(block, i, value);
    }
    fuel -= (long) kinds.length * Importer.VALUE_FUEL;
    return block;
  }

  private long inward(@Nullable Object given, Kind kind) {
    if (kind == Kind.FLOAT) {
      if (given instanceof Double number) {
        return heap.newFloat(number);
      }
      return given instanceof Integer number ? heap.newFloat(number) : Shortcuts.NONE;
    }
    if (kind == Kind.STRING) {
      return given instanceof String text ? string(text) : Shortcuts.NONE;
    }
    return Shortcuts.immediate(given, kind);
  }

  private long string(String text) {
    long packed = Utf8.packAscii(text);
    if (packed == Utf8.NOT_PACKED) {
      return text.length() > MAX_TEXT ? Shortcuts.NONE : string(Utf8.encode(text));
    }
    fuel -= text.length();
    return heap.newShortString(packed, text.length());
  }

  private long string(byte[] content) {
    fuel -= content.length;
    long string = heap.newString(content);
    return string == BareHeap.NO_ROOM ? Shortcuts.NONE : string;
  }

  private @Nullable Object outward(long value) {
    fuel -= Exporter.VALUE_BYTES;
    Kind kind = signature.result();
    Class<?> target = signature.target();
    if (kind != Kind.STRING) {
      return Shortcuts.outward(kind == Kind.FLOAT ? heap.field(value, 0) : value, kind, target);
    }
    if (target != Object.class && target != String.class) {
      return null;
    }
    byte[] content = heap.bytes(value);
    fuel -= Exporter.TEXT_BYTES + content.length;
    return Utf8.decode(content);
  }
}
