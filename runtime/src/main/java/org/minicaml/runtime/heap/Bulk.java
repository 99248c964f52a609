package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;

/** Copies of any length, which poll between their pieces. One that is cut short stays partial. */
public final class Bulk {
  /** Two milliseconds' worth, if the system has yet to find the pages. */
  static final int PIECE_BYTES = 1 << 20;

  private Bulk() {}

  /** Copies bytes, also within one buffer and between ranges that overlap. */
  public static void copy(
      ByteBuffer source, int from, ByteBuffer target, int to, int bytes, Runnable poll) {
    boolean backwards = to > from;
    int left = bytes;
    for (; left > PIECE_BYTES; left -= PIECE_BYTES) {
      int offset = backwards ? left - PIECE_BYTES : bytes - left;
      target.put(to + offset, source, from + offset, PIECE_BYTES);
      poll.run();
    }
    int offset = backwards ? 0 : bytes - left;
    target.put(to + offset, source, from + offset, left);
  }
}
