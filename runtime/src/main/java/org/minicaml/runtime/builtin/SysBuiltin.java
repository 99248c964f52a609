package org.minicaml.runtime.builtin;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.data.Strings;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** What the library needs to know of the evaluation and its host. */
enum SysBuiltin implements Builtins.Member {
  /** {@code unit -> int}: the length of {@code Sys.argv}. */
  ARGUMENT_COUNT,
  /** {@code int -> string}: an element of {@code Sys.argv}. The library checks the index. */
  ARGUMENT,
  /** {@code unit -> int}: the host's clock, in microseconds since 1970. */
  MICROSECONDS,
  /** {@code unit -> int}: bits that differ from run to run. */
  ENTROPY,
  /** {@code string -> string}: the MD5 digest of a short string, which seeds {@code Random}. */
  DIGEST,
  /** {@code handle -> handle -> bool}: whether both stand for the same Java object. */
  SAME_OBJECT,
  /** {@code int -> 'a}: ends the evaluation with that status. */
  EXIT;

  private static final int CALL_FUEL = 30;
  private static final int DIGEST_FUEL = 300;

  @Override
  public boolean pure() {
    return this != EXIT && this != MICROSECONDS && this != ENTROPY;
  }

  @Override
  public long run(BuiltinCall call) {
    call.charge(CALL_FUEL);
    return switch (this) {
      case ARGUMENT_COUNT -> Layout.ofInt(call.world().arguments().size());
      case ARGUMENT -> argument(call);
      case MICROSECONDS -> microseconds(call.world().clock().instant());
      case ENTROPY -> Layout.ofInt(ThreadLocalRandom.current().nextLong());
      case DIGEST -> digest(call);
      case SAME_OBJECT -> sameObject(call);
      case EXIT -> throw Abort.exit((int) Layout.toInt(call.argument(0)));
    };
  }

  private static long argument(BuiltinCall call) {
    String argument = call.world().arguments().get((int) Layout.toInt(call.argument(0)));
    Values values = call.values();
    values.requireRoom(argument.length());
    call.charge(argument.length());
    return Strings.write(values, argument, Strings.encodedLength(values, argument));
  }

  private static long microseconds(Instant now) {
    return Layout.ofInt(now.getEpochSecond() * 1_000_000 + now.getNano() / 1000);
  }

  private static long digest(BuiltinCall call) {
    Values values = call.values();
    int length = values.length(call.argument(0));
    call.charge(DIGEST_FUEL + 4L * length);
    byte[] content = values.bytes(call.argument(0), 0, length);
    try {
      byte[] digest = MessageDigest.getInstance("MD5").digest(content);
      return values.newBytes(Layout.STRING, digest, false);
    } catch (NoSuchAlgorithmException absent) {
      throw new Abort(Abort.Reason.ERROR, "Random needs MD5, which this JVM does not offer");
    }
  }

  private static long sameObject(BuiltinCall call) {
    Values values = call.values();
    Object left = values.handle(call.argument(0));
    Object right = values.handle(call.argument(1));
    return Layout.ofBoolean(left == right || (isPlainValue(left) && left.equals(right)));
  }

  /** The JDK's own small values have no identity to speak of, and comparing them is harmless. */
  private static boolean isPlainValue(Object object) {
    return object instanceof UUID || object.getClass().getPackageName().equals("java.time");
  }
}
