package org.minicaml.runtime.data;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.builtin.Builtins;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * The calendar, by {@code java.time}. Each builtin returns an option of the type given here: {@code
 * None} if text is malformed or a value is out of range.
 */
public enum TimeBuiltin implements Builtins.Member {
  /** {@code unit -> t}: the host's clock. */
  NOW(Cost.ARITHMETIC),
  /** {@code string -> t}, from a date and a time with an offset. */
  PARSE(Cost.TEXT),
  /** {@code t -> string}, in UTC. */
  PRINT(Cost.TEXT),
  /** {@code t -> zone -> string}, with the zone's offset. */
  PRINT_IN_ZONE(Cost.TEXT),
  /** {@code t -> zone -> string -> string}, by a pattern of {@link DateTimeFormatter}. */
  FORMAT(Cost.PATTERN),
  /** {@code t -> duration -> t}. */
  ADD(Cost.ARITHMETIC),
  /** {@code t -> zone -> int -> int -> t}: adds months, then days, on the zone's calendar. */
  ADD_CALENDAR(Cost.ZONE),
  /** {@code t -> zone -> int}: the seconds by which the zone is ahead of UTC. */
  OFFSET(Cost.ZONE),
  /** {@code date -> int -> zone -> t}: that second of the day on the zone's clocks. */
  OF_LOCAL(Cost.ZONE),
  /** {@code string -> date}. */
  PARSE_DATE(Cost.TEXT),
  /** {@code date -> string}. */
  PRINT_DATE(Cost.TEXT),
  /** {@code int -> int -> int -> date}, from the year, month and day. */
  MAKE_DATE(Cost.ARITHMETIC),
  /** {@code date -> int * int * int}: the year, month and day. */
  DATE_FIELDS(Cost.ARITHMETIC),
  /** {@code date -> int -> int -> date}: adds months, then days. */
  ADD_TO_DATE(Cost.ARITHMETIC),
  /** {@code date -> date -> int}: the whole months from the first to the second. */
  MONTHS_BETWEEN(Cost.ARITHMETIC),
  /** {@code string -> duration}. */
  PARSE_DURATION(Cost.TEXT),
  /** {@code duration -> string}. */
  PRINT_DURATION(Cost.TEXT),
  /** {@code duration -> duration -> int -> duration}: the first plus a multiple of the second. */
  ADD_MULTIPLE(Cost.ZONE),
  /** {@code string -> zone}. */
  PARSE_ZONE(Cost.TEXT);

  /** Longer than any date or useful pattern. It bounds the work of every builtin here. */
  private static final int MAX_TEXT_LENGTH = 200;

  private static final int FAILURE_FUEL = 5000;

  /** The offset is any of Z, +01, +0100 and +01:00. Java's own zone suffix may follow it. */
  private static final DateTimeFormatter INSTANT =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .parseLenient()
          .appendOffset("+HH", "Z")
          .parseStrict()
          .parseCaseSensitive()
          .appendPattern("['['VV']']")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final class Cost {
    static final int ARITHMETIC = 80;
    static final int ZONE = 300;
    static final int TEXT = 1500;
    static final int PATTERN = 10_000;
  }

  private final int fuel;

  TimeBuiltin(int fuel) {
    this.fuel = fuel;
  }

  @Override
  public boolean pure() {
    return this != NOW;
  }

  @Override
  public long run(BuiltinCall call) {
    call.charge(fuel);
    try {
      return Results.some(call.values(), compute(new Arguments(call, call.values())));
    } catch (DateTimeException | ArithmeticException refused) {
      call.charge(FAILURE_FUEL);
      return Results.NONE;
    }
  }

  private long compute(Arguments in) {
    Values values = in.values();
    return switch (this) {
      case NOW -> Times.writeInstant(values, in.call().world().clock().instant());
      case PARSE -> Times.writeInstant(values, parse(in.text(0)));
      case PRINT -> Results.string(values, in.instant(0).toString());
      case PRINT_IN_ZONE ->
          Results.string(values, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(in.zoned()));
      case FORMAT -> Results.string(values, formatter(in.text(2)).format(in.zoned()));
      case ADD -> Times.writeInstant(values, in.instant(0).plus(in.duration(1)));
      case ADD_CALENDAR ->
          Times.writeInstant(
              values, in.zoned().plusMonths(in.integer(2)).plusDays(in.integer(3)).toInstant());
      case OFFSET -> Layout.ofInt(in.zoned().getOffset().getTotalSeconds());
      case OF_LOCAL -> Times.writeInstant(values, ofLocal(in));
      case PARSE_DATE -> Times.writeDate(values, LocalDate.parse(in.text(0)));
      case PRINT_DATE -> Results.string(values, in.date(0).toString());
      case MAKE_DATE ->
          Times.writeDate(values, LocalDate.of(in.small(0), in.small(1), in.small(2)));
      case DATE_FIELDS -> fields(values, in.date(0));
      case ADD_TO_DATE ->
          Times.writeDate(values, in.date(0).plusMonths(in.integer(1)).plusDays(in.integer(2)));
      case MONTHS_BETWEEN -> Layout.ofInt(ChronoUnit.MONTHS.between(in.date(0), in.date(1)));
      case PARSE_DURATION -> bounded(values, Duration.parse(in.text(0)));
      case PRINT_DURATION -> Results.string(values, in.duration(0).toString());
      case ADD_MULTIPLE ->
          bounded(values, in.duration(0).plus(in.duration(1).multipliedBy(in.integer(2))));
      case PARSE_ZONE -> Times.writeZone(values, ZoneId.of(in.text(0)));
    };
  }

  /** RFC 3339 allows a space for the T. */
  private static Instant parse(String text) {
    return OffsetDateTime.parse(text.replace(' ', 'T'), INSTANT).toInstant();
  }

  private static DateTimeFormatter formatter(String pattern) {
    try {
      return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    } catch (IllegalArgumentException | ClassCastException malformed) {
      // The JDK fails with a cast on some patterns that pad one of two adjacent numbers.
      throw new DateTimeException("Not a pattern", malformed);
    }
  }

  private static Instant ofLocal(Arguments in) {
    LocalDateTime local = in.date(0).atTime(LocalTime.ofSecondOfDay(in.integer(1)));
    return local.atZone(in.zone(2)).toInstant();
  }

  private static long fields(Values values, LocalDate date) {
    return Results.block(
        values,
        0,
        Layout.ofInt(date.getYear()),
        Layout.ofInt(date.getMonthValue()),
        Layout.ofInt(date.getDayOfMonth()));
  }

  private static long bounded(Values values, Duration duration) {
    if (!Times.fits(duration)) {
      throw new ArithmeticException("The duration is too long");
    }
    return Times.writeDuration(values, duration);
  }

  /** The arguments of a call, as Java values. */
  private record Arguments(BuiltinCall call, Values values) {
    long integer(int index) {
      return Layout.toInt(call.argument(index));
    }

    int small(int index) {
      return Math.toIntExact(integer(index));
    }

    String text(int index) {
      int length = values.length(call.argument(index));
      if (length > MAX_TEXT_LENGTH) {
        throw new DateTimeException("The text is too long");
      }
      return new String(values.bytes(call.argument(index), 0, length), StandardCharsets.UTF_8);
    }

    Instant instant(int index) {
      return Times.readInstant(values, call.argument(index));
    }

    Duration duration(int index) {
      return Times.readDuration(values, call.argument(index));
    }

    LocalDate date(int index) {
      return Times.readDate(values, call.argument(index));
    }

    ZoneId zone(int index) {
      return Times.readZone(values, call.argument(index));
    }

    /** Returns the first argument, an instant, in the second, a zone. */
    ZonedDateTime zoned() {
      return instant(0).atZone(zone(1));
    }
  }
}
