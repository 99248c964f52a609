package org.minicaml.runtime.builtin;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.World;
import org.minicaml.runtime.program.Layout;

/** Runs builtins on Java longs, doubles and strings, and records what they do to the world. */
final class FakeCall implements BuiltinCall, World {
  long fuelLeft = Long.MAX_VALUE;
  long outputLeft = Long.MAX_VALUE;
  IntSupplier input = () -> -1;
  final ByteArrayOutputStream output = new ByteArrayOutputStream();
  int effects;
  int bytesCopied;

  private final List<Object> objects = new ArrayList<>();
  private long[] operands = {};

  Object run(String builtin, Object... arguments) {
    operands = Arrays.stream(arguments).mapToLong(this::encode).toArray();
    return decode(Builtins.named(builtin).body().run(this));
  }

  private long encode(Object object) {
    if (object instanceof Number number && !(object instanceof Double)) {
      return Layout.ofInt(number.longValue());
    }
    objects.add(object);
    return 2L * objects.size() - 1;
  }

  private Object decode(long value) {
    return Layout.isReference(value) ? objects.get((int) (value / 2)) : Layout.toInt(value);
  }

  @Override
  public Values values() {
    Class<?>[] types = {Values.class};
    return (Values)
        Proxy.newProxyInstance(
            Values.class.getClassLoader(),
            types,
            (proxy, method, arguments) -> answer(method.getName(), arguments));
  }

  private Object answer(String method, Object[] arguments) {
    return switch (method) {
      case "floatField" -> decode((Long) arguments[0]);
      case "length" -> ((String) decode((Long) arguments[0])).length();
      case "bytes" -> copy((Long) arguments[0], (Integer) arguments[1], (Integer) arguments[2]);
      case "newFloat" -> encode(arguments[0]);
      case "newBytes" -> encode(new String((byte[]) arguments[1], StandardCharsets.ISO_8859_1));
      default -> throw new UnsupportedOperationException(method);
    };
  }

  private byte[] copy(long string, int start, int count) {
    bytesCopied += count;
    String text = ((String) decode(string)).substring(start, start + count);
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  public long argument(int index) {
    return operands[index];
  }

  @Override
  public World world() {
    return this;
  }

  @Override
  public void charge(long fuel) {
    fuelLeft -= fuel;
    if (fuelLeft < 0) {
      throw new Abort(Abort.Reason.FUEL, "fuel limit");
    }
  }

  @Override
  public void chargeOutput(long bytes) {
    outputLeft -= bytes;
    if (outputLeft < 0) {
      throw new Abort(Abort.Reason.OUTPUT, "output limit");
    }
  }

  @Override
  public void write(int channel, byte[] bytes) {
    effects++;
    output.writeBytes(bytes);
  }

  @Override
  public void flush(int channel) {
    effects++;
  }

  @Override
  public int read() {
    effects++;
    return input.getAsInt();
  }

  @Override
  public List<String> arguments() {
    return List.of();
  }

  @Override
  public Clock clock() {
    return Clock.fixed(Instant.ofEpochSecond(3, 4000), ZoneOffset.UTC);
  }

  @Override
  public boolean cancelled() {
    return false;
  }
}
