package org.minicaml.engine.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.minicaml.Limits;
import org.minicaml.Tier;
import org.minicaml.compiler.source.Printable;

/**
 * Reads settings as system properties and flags spell them. Each method throws an {@code
 * IllegalArgumentException} that says what it expected.
 */
public final class SettingSyntax {
  private static final String NONE = "none";
  private static final int MAX_LENGTH = 40;

  private SettingSyntax() {}

  /**
   * Returns the limits with {@code heap}, {@code timeout}, {@code fuel} or {@code max-output} set.
   */
  public static Limits with(Limits limits, String setting, String text) {
    boolean none = text.strip().equalsIgnoreCase(NONE);
    return switch (setting) {
      case "heap" -> limits.withHeap(bytes(text));
      case "timeout" -> none ? limits.withoutTimeout() : limits.withTimeout(duration(text));
      case "fuel" -> none ? limits.withoutFuel() : limits.withFuel(count(text));
      case "max-output" -> none ? limits.withoutMaxOutput() : limits.withMaxOutput(bytes(text));
      default -> throw new IllegalArgumentException("there is no limit named " + setting);
    };
  }

  public static Tier tier(String text) {
    for (Tier tier : Tier.values()) {
      if (tier.name().equalsIgnoreCase(text.strip())) {
        return tier;
      }
    }
    throw malformed(text, "auto, machine or native");
  }

  /** Reads a size such as {@code 4096}, {@code 512k}, {@code 64MiB} or {@code 1.5g}. */
  public static long bytes(String text) {
    long unit =
        switch (unit(text)) {
          case "", "b" -> 1;
          case "k", "kb", "kib" -> 1L << 10;
          case "m", "mb", "mib" -> 1L << 20;
          case "g", "gb", "gib" -> 1L << 30;
          default -> 0;
        };
    return scale(text, unit, "a size such as 512k, 64m or 1g");
  }

  private static Duration duration(String text) {
    long unit =
        switch (unit(text)) {
          case "ns" -> 1;
          case "us" -> 1_000;
          case "ms" -> 1_000_000;
          case "s" -> 1_000_000_000;
          case "m", "min" -> 60_000_000_000L;
          case "h" -> 3_600_000_000_000L;
          default -> 0;
        };
    return Duration.ofNanos(scale(text, unit, "a time such as 500ms, 10s or 2m, or none"));
  }

  private static long count(String text) {
    long unit =
        switch (unit(text)) {
          case "" -> 1;
          case "k" -> 1_000;
          case "m" -> 1_000_000;
          case "g" -> 1_000_000_000;
          default -> 0;
        };
    return scale(text, unit, "a count such as 5000, 250k or 10m, or none");
  }

  private static String unit(String text) {
    return text.strip().substring(number(text).length()).strip().toLowerCase(Locale.ROOT);
  }

  private static String number(String text) {
    String stripped = text.strip();
    int end = 0;
    while (end < stripped.length() && "0123456789._".indexOf(stripped.charAt(end)) >= 0) {
      end++;
    }
    return stripped.substring(0, end);
  }

  private static long scale(String text, long unit, String expected) {
    if (unit == 0 || text.length() > MAX_LENGTH) {
      throw malformed(text, expected);
    }
    try {
      BigDecimal number = new BigDecimal(number(text).replace("_", ""));
      return number.multiply(BigDecimal.valueOf(unit)).toBigInteger().longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw malformed(text, expected);
    }
  }

  private static IllegalArgumentException malformed(String text, String expected) {
    return new IllegalArgumentException(
        "expected " + expected + ", got '" + Printable.line(text, MAX_LENGTH) + "'");
  }
}
