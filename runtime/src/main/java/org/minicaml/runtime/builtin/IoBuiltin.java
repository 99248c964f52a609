package org.minicaml.runtime.builtin;

import java.io.ByteArrayOutputStream;
import org.minicaml.runtime.program.Layout;

/** The standard channels. An output channel is its number in the script's {@code World}. */
enum IoBuiltin implements Builtins.Member {
  /** {@code channel -> string -> start -> count -> unit}. The library checks the range. */
  WRITE,
  /** {@code channel -> char -> unit}. */
  WRITE_BYTE,
  /** {@code channel -> unit}. */
  FLUSH,
  /** {@code unit -> int}: the next byte of standard input, or -1 at its end. */
  READ_BYTE,
  /** {@code unit -> string}: the input up to and with the next newline; a part, if that is long. */
  READ_PIECE;

  /** The most bytes that are moved between two looks at the limits. */
  private static final int PIECE = 8192;

  private static final int CALL_FUEL = 30;
  private static final int READ_FUEL = 5;

  @Override
  public boolean pure() {
    return false;
  }

  @Override
  public long run(BuiltinCall call) {
    call.charge(CALL_FUEL);
    return switch (this) {
      case WRITE -> write(call);
      case WRITE_BYTE -> writeByte(call);
      case FLUSH -> flush(call);
      case READ_BYTE -> Layout.ofInt(call.world().read());
      case READ_PIECE -> readPiece(call);
    };
  }

  private static long write(BuiltinCall call) {
    int start = (int) Layout.toInt(call.argument(2));
    int remaining = (int) Layout.toInt(call.argument(3));
    while (remaining > 0) {
      int count = Math.min(remaining, PIECE);
      call.charge(count);
      call.chargeOutput(count);
      call.world().write(channel(call), call.values().bytes(call.argument(1), start, count));
      start += count;
      remaining -= count;
    }
    return Layout.UNIT;
  }

  private static long writeByte(BuiltinCall call) {
    call.chargeOutput(1);
    call.world().write(channel(call), new byte[] {(byte) Layout.toInt(call.argument(1))});
    return Layout.UNIT;
  }

  private static long flush(BuiltinCall call) {
    call.world().flush(channel(call));
    return Layout.UNIT;
  }

  private static long readPiece(BuiltinCall call) {
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    int next = 0;
    while (next != '\n' && piece.size() < PIECE) {
      call.charge(READ_FUEL);
      next = call.world().read();
      if (next < 0) {
        break;
      }
      piece.write(next);
    }
    return call.values().newBytes(Layout.STRING, piece.toByteArray(), false);
  }

  private static int channel(BuiltinCall call) {
    return Layout.toInt(call.argument(0)) == 2 ? 2 : 1;
  }
}
