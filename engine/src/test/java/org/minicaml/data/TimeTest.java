package org.minicaml.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.minicaml.MiniCaml;
import org.minicaml.data.Property.Trial;

class TimeTest {
  private static final List<String> ZONES =
      List.of(
          "Z", "-03:30", "Europe/Paris", "America/New_York", "Australia/Lord_Howe", "Pacific/Apia");

  private static Instant instant(Random random) {
    long range = Property.oneOf(random, List.of(3L, 2_000_000_000L, 1_000_000_000_000L));
    return Instant.ofEpochSecond(random.nextLong(-range, range), random.nextInt(3) * 499_999_999L);
  }

  private static LocalDate date(Random random) {
    return LocalDate.ofInstant(instant(random), ZoneOffset.UTC);
  }

  @Test
  void instantsAreJavas() throws Exception {
    Property.check(
        """
        Time.(to_string t, of_string (to_string_in zone t), date ~zone t, hour ~zone t,
              minute ~zone t, add_days ~zone t n, add_years ~zone t n, to_epoch_millis t,
              of_date ~zone ~hour:2 (date t), t < u, zone)
        """,
        random -> {
          Instant t = instant(random);
          Instant u = instant(random);
          ZoneId zone = ZoneId.of(Property.oneOf(random, ZONES));
          ZonedDateTime local = t.atZone(zone);
          int n = random.nextInt(-400, 400);
          return new Trial(
              Map.of("t", t, "u", u, "zone", zone, "n", n),
              List.of(
                  t.toString(),
                  t,
                  local.toLocalDate(),
                  (long) local.getHour(),
                  (long) local.getMinute(),
                  local.plusDays(n).toInstant(),
                  local.plusYears(n).toInstant(),
                  t.toEpochMilli(),
                  LocalDate.ofInstant(t, ZoneOffset.UTC).atTime(2, 0).atZone(zone).toInstant(),
                  t.isBefore(u),
                  zone));
        });
  }

  @Test
  void datesAreJavas() throws Exception {
    Property.check(
        """
        let weekdays = Time.Date.[Monday, 1; Tuesday, 2; Wednesday, 3; Thursday, 4; Friday, 5;
                                  Saturday, 6; Sunday, 7] in
        Time.Date.(make (year d) (month d) (day d), of_string (to_string d), add_months d n,
                   List.assoc (weekday d) weekdays, day_of_year d, days_in_month d,
                   days_between d e, years_between d e, d < e)
        """,
        random -> {
          LocalDate d = date(random);
          LocalDate e = date(random);
          int n = random.nextInt(-30, 30);
          return new Trial(
              Map.of("d", d, "e", e, "n", n),
              List.of(
                  d,
                  d,
                  d.plusMonths(n),
                  (long) d.getDayOfWeek().getValue(),
                  (long) d.getDayOfYear(),
                  (long) d.lengthOfMonth(),
                  ChronoUnit.DAYS.between(d, e),
                  ChronoUnit.YEARS.between(d, e),
                  d.isBefore(e)));
        });
  }

  @Test
  void durationsAreJavas() throws Exception {
    Property.check(
        """
        let d = Time.between t u in
        Time.Duration.(d, to_string d, mul d n, abs d, to_millis d, to_seconds d, of_millis n,
                       Time.sub u d, d < zero)
        """,
        random -> {
          Instant t = instant(random);
          Instant u = instant(random);
          Duration d = Duration.between(t, u);
          int n = random.nextInt(-2000, 2000);
          return new Trial(
              Map.of("t", t, "u", u, "n", n),
              List.of(
                  d,
                  d.toString(),
                  d.multipliedBy(n),
                  d.abs(),
                  d.dividedBy(Duration.ofMillis(1)),
                  d.dividedBy(Duration.ofSeconds(1)),
                  Duration.ofMillis(n),
                  t,
                  d.isNegative()));
        });
  }

  @Test
  void theClockIsTheHosts() throws Exception {
    Instant now = Instant.parse("2024-02-29T23:30:00Z");
    MiniCaml minicaml = MiniCaml.builder().clock(Clock.fixed(now, ZoneId.of("Asia/Tokyo"))).build();
    assertEquals(
        List.of(now, LocalDate.of(2024, 2, 29)),
        minicaml.compile("now.ml", "Time.now (), Time.today ()").evaluate(Map.of()));
  }
}
