package org.minicaml.runtime.builtin;

import java.util.function.IntSupplier;

/** Gives the bytes of a string argument and then -1. It copies and charges a piece at a time. */
final class ByteReader implements IntSupplier {
  private static final int PIECE = 4096;
  private static final int FUEL_PER_BYTE = 8;

  private final BuiltinCall call;
  private final int argument;
  private final int length;
  private byte[] piece = {};
  private int position;

  ByteReader(BuiltinCall call, int argument) {
    this.call = call;
    this.argument = argument;
    this.length = call.values().length(call.argument(argument));
  }

  @Override
  public int getAsInt() {
    if (position >= length) {
      return -1;
    }
    if (position % PIECE == 0) {
      int count = Math.min(PIECE, length - position);
      call.charge((long) FUEL_PER_BYTE * count);
      piece = call.values().bytes(call.argument(argument), position, count);
    }
    return piece[position++ % PIECE] & 0xff;
  }
}
