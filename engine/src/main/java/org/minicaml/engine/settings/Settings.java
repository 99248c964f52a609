package org.minicaml.engine.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.Limits;
import org.minicaml.Tier;
import org.minicaml.runtime.heap.Arenas;

/**
 * What the {@code minicaml.*} system properties say.
 *
 * @param allowed the names of the types whose members scripts may reach
 */
public record Settings(Limits limits, Tier tier, List<String> allowed, long cacheBytes) {
  private static final long DEFAULT_CACHE_BYTES = 64L << 20;
  private static final String PREFIX = "minicaml.";
  private static final String[] PROPERTIES = {
    "minicaml.heap",
    "minicaml.timeout",
    "minicaml.fuel",
    "minicaml.max-output",
    "minicaml.tier",
    "minicaml.allow",
    "minicaml.cache",
    "minicaml.budget"
  };

  private static volatile @Nullable Reading last;

  private record Reading(@Nullable String[] texts, Settings settings) {}

  /**
   * Returns the same object for as long as the properties stay the same.
   *
   * @throws IllegalArgumentException if one is malformed
   */
  public static Settings current() {
    Reading known = last;
    for (int i = 0; known != null && i < PROPERTIES.length; i++) {
      known = Objects.equals(known.texts[i], System.getProperty(PROPERTIES[i])) ? known : null;
    }
    if (known == null) {
      known = read();
      last = known;
    }
    return known.settings;
  }

  private static Reading read() {
    @Nullable String[] texts = new String[PROPERTIES.length];
    Settings settings = new Settings(Limits.defaults(), Tier.AUTO, List.of(), DEFAULT_CACHE_BYTES);
    for (int i = 0; i < PROPERTIES.length; i++) {
      String text = System.getProperty(PROPERTIES[i]);
      texts[i] = text;
      try {
        settings =
            text == null ? settings : settings.with(PROPERTIES[i].substring(PREFIX.length()), text);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "The system property " + PROPERTIES[i] + " is wrong: " + e.getMessage(), e);
      }
    }
    return new Reading(texts, settings);
  }

  private Settings with(String setting, String text) {
    return switch (setting) {
      case "tier" -> new Settings(limits, SettingSyntax.tier(text), allowed, cacheBytes);
      case "allow" -> new Settings(limits, tier, names(text), cacheBytes);
      case "cache" -> new Settings(limits, tier, allowed, SettingSyntax.bytes(text));
      case "budget" -> {
        // There is one budget for all the engines of a class loader.
        Arenas.setBudget(SettingSyntax.bytes(text));
        yield this;
      }
      default -> new Settings(SettingSyntax.with(limits, setting, text), tier, allowed, cacheBytes);
    };
  }

  private static List<String> names(String text) {
    List<String> names = new ArrayList<>();
    for (String name : text.split("[,\\s]+", -1)) {
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }
}
