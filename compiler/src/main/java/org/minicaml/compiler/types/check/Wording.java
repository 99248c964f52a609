package org.minicaml.compiler.types.check;

import java.util.List;

/** Small pieces of English for messages. */
final class Wording {
  private static final int MAX_LISTED = 8;

  private Wording() {}

  /** Returns "no arguments", "1 argument" or "2 arguments". */
  static String count(int count, String noun) {
    return (count == 0 ? "no" : String.valueOf(count)) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns "first" for 0, and so on. */
  static String ordinal(int index) {
    List<String> words =
        List.of(
            "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth");
    return index < words.size() ? words.get(index) : "next";
  }

  /** Returns "a, b and c", cut short if there are many. */
  static String list(List<?> items) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(items.size(), MAX_LISTED); i++) {
      text.append(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ").append(items.get(i));
    }
    return items.size() > MAX_LISTED
        ? text + " and " + (items.size() - MAX_LISTED) + " more"
        : text.toString();
  }
}
