package org.minicaml.compiler.regex;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.heap.JavaHeap;
import org.minicaml.runtime.heap.Values;

/**
 * A script's string as the matcher sees it. Reading a character costs fuel, so every limit reaches
 * into RE2/J's loop, which has no other way to be stopped.
 */
final class MeteredText implements CharSequence {
  private static final int DECODING_CHUNK = 1 << 16;
  private static final int DECODING_FUEL_PER_BYTE = 2;

  private final BuiltinCall call;
  private final CharBuffer characters;
  private final int fuelPerCharacter;

  /** The index last asked of {@link #byteOffset}, and its answer. */
  private int cursor;

  private int cursorOffset;

  /** The characters that this attempt has read, and that any attempt at this step has paid for. */
  private long reads;

  private long paidReads;

  private MeteredText(BuiltinCall call, CharBuffer characters, int fuelPerCharacter) {
    this.call = call;
    this.characters = characters;
    this.fuelPerCharacter = fuelPerCharacter;
  }

  /** Returns a string argument of a call, or null if it is not UTF-8. */
  static @Nullable MeteredText decode(BuiltinCall call, int argument, int fuelPerCharacter) {
    Values values = call.values();
    int length = values.length(call.argument(argument));
    values.requireRoom((long) Character.BYTES * length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer characters =
        CharBuffer.wrap((char[]) JavaHeap.newArray(values, char.class, Character.BYTES, length));
    for (int offset = 0; offset < length; ) {
      int count = Math.min(DECODING_CHUNK, length - offset);
      call.charge((long) DECODING_FUEL_PER_BYTE * count);
      ByteBuffer chunk = ByteBuffer.wrap(values.bytes(call.argument(argument), offset, count));
      if (decoder.decode(chunk, characters, offset + count == length).isError()) {
        return null;
      }
      offset += chunk.position();
    }
    return new MeteredText(call, characters.flip(), fuelPerCharacter);
  }

  /**
   * Runs a step of the matcher, and again on a deep stack if this thread's is too small. The second
   * attempt reads what the first did, so the fuel is the same on every thread.
   */
  boolean match(BooleanSupplier step) {
    reads = 0;
    paidReads = 0;
    try {
      return step.getAsBoolean();
    } catch (StackOverflowError e) {
      reads = 0;
      return DeepStack.run(step::getAsBoolean);
    }
  }

  /** Returns where a character starts in the script's string. It is quick near the last one. */
  int byteOffset(int index) {
    while (cursor != index) {
      call.charge(DECODING_FUEL_PER_BYTE);
      if (cursor < index) {
        cursorOffset += utf8Length(characters.get(cursor++));
      } else {
        cursorOffset -= utf8Length(characters.get(--cursor));
      }
    }
    return cursorOffset;
  }

  /** Returns the index after the code point at {@code index}, which may be the end. */
  int after(int index) {
    boolean isPair = index < length() && Character.isHighSurrogate(characters.get(index));
    return index + (isPair ? 2 : 1);
  }

  private static int utf8Length(char unit) {
    if (unit < 0x80) {
      return 1;
    }
    return unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
  }

  @Override
  public int length() {
    return characters.length();
  }

  @Override
  public char charAt(int index) {
    if (++reads > paidReads) {
      call.charge(fuelPerCharacter);
      paidReads = reads;
    } else {
      call.values().pace(fuelPerCharacter);
    }
    return characters.get(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return characters.subSequence(start, end);
  }

  @Override
  public String toString() {
    return characters.toString();
  }
}
