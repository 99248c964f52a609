package org.minicaml.runtime.data;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * The values of the Time module in the heap. They are plain data, laid out so that {@code compare}
 * puts them in order.
 *
 * <pre>
 * Time.t            (seconds since 1970, nanoseconds from 0 to 999,999,999)
 * Time.Duration.t   (seconds, nanoseconds from 0 to 999,999,999)
 * Time.Date.t       days since 1970
 * Time.Zone.t       its name
 * </pre>
 */
public final class Times {
  private Times() {}

  public static Instant readInstant(Values values, long instant) {
    return Instant.ofEpochSecond(part(values, instant, 0), part(values, instant, 1));
  }

  public static long writeInstant(Values values, Instant instant) {
    return pair(values, instant.getEpochSecond(), instant.getNano());
  }

  /** Returns whether the seconds of a duration make an {@code int}. */
  public static boolean fits(Duration duration) {
    return Layout.toInt(Layout.ofInt(duration.toSeconds())) == duration.toSeconds();
  }

  public static Duration readDuration(Values values, long duration) {
    return Duration.ofSeconds(part(values, duration, 0), part(values, duration, 1));
  }

  /** Makes the value of a duration that {@link #fits}. */
  public static long writeDuration(Values values, Duration duration) {
    return pair(values, duration.getSeconds(), duration.getNano());
  }

  public static LocalDate readDate(Values values, long date) {
    return LocalDate.ofEpochDay(Layout.toInt(date));
  }

  public static long writeDate(Values values, LocalDate date) {
    return Layout.ofInt(date.toEpochDay());
  }

  public static ZoneId readZone(Values values, long zone) {
    byte[] name = values.bytes(zone, 0, values.length(zone));
    return ZoneId.of(new String(name, StandardCharsets.US_ASCII));
  }

  /** Makes the value of a zone. A fixed offset has one name however it was spelt: UTC is Z. */
  public static long writeZone(Values values, ZoneId zone) {
    return Results.string(values, zone.normalized().getId());
  }

  private static long part(Values values, long pair, int index) {
    return Layout.toInt(values.field(pair, index));
  }

  private static long pair(Values values, long seconds, int nanoseconds) {
    return Results.block(values, 0, Layout.ofInt(seconds), Layout.ofInt(nanoseconds));
  }
}
