package org.minicaml.cli;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.minicaml.Frame;
import org.minicaml.Profile;
import org.minicaml.Profile.Sample;
import org.minicaml.compiler.source.Printable;

/** Shows a profile as tables for a person, or as the collapsed stacks that flame graphs take. */
final class ProfileText {
  private static final int MAX_ROWS = 20;
  private static final int MAX_LABEL_LENGTH = 200;
  private static final String NOWHERE = "(start-up)";

  private record Cost(long fuel, long bytes) {
    static Cost of(Sample sample) {
      return new Cost(sample.fuel(), sample.allocatedBytes());
    }

    Cost plus(Cost other) {
      return new Cost(fuel + other.fuel, bytes + other.bytes);
    }
  }

  private ProfileText() {}

  /**
   * Returns two tables. In the first, a function bears its own cost. In the second, a line of the
   * script also bears that of the library functions it calls, since its author can change only it.
   */
  static String tables(Profile profile) {
    return table(profile, "function", ProfileText::innermostFunction)
        + "\n\n"
        + table(profile, "line", ProfileText::innermostScriptLine);
  }

  /** Returns a line for each stack: its frames, outermost first, then its weight. */
  static String collapsedStacks(Profile profile, ToLongFunction<Sample> weight) {
    Map<String, Long> weights = new TreeMap<>();
    for (Sample sample : profile.samples()) {
      if (weight.applyAsLong(sample) > 0) {
        weights.merge(collapse(sample.callStack()), weight.applyAsLong(sample), Long::sum);
      }
    }
    StringBuilder text = new StringBuilder();
    weights.forEach((stack, total) -> text.append(stack).append(' ').append(total).append('\n'));
    return text.toString();
  }

  private static String collapse(List<Frame> stack) {
    StringJoiner frames = new StringJoiner(";").setEmptyValue(NOWHERE);
    for (int depth = stack.size() - 1; depth >= 0; depth--) {
      frames.add(lineOf(stack.get(depth)).replace(';', ','));
    }
    return frames.toString();
  }

  private static String table(Profile profile, String title, Function<List<Frame>, String> label) {
    Map<String, Cost> costs = new HashMap<>();
    Cost total = new Cost(0, 0);
    for (Sample sample : profile.samples()) {
      costs.merge(label.apply(sample.callStack()), Cost.of(sample), Cost::plus);
      total = total.plus(Cost.of(sample));
    }
    List<Map.Entry<String, Cost>> rows = costliestFirst(costs, total);

    StringJoiner table = new StringJoiner("\n");
    table.add("%15s %6s %15s %6s  %s".formatted("fuel", "%", "bytes", "%", title));
    int shown = Math.min(rows.size(), MAX_ROWS);
    for (Map.Entry<String, Cost> row : rows.subList(0, shown)) {
      table.add(row(row.getValue(), total, row.getKey()));
    }
    if (shown < rows.size()) {
      Cost rest = rows.stream().skip(shown).map(Map.Entry::getValue).reduce(Cost::plus).get();
      table.add(row(rest, total, "(" + (rows.size() - shown) + " more)"));
    }
    return table.add(row(total, total, "total")).toString();
  }

  /** Orders by the larger of a row's two shares, so that a heavy allocator is not cut off. */
  private static List<Map.Entry<String, Cost>> costliestFirst(Map<String, Cost> costs, Cost total) {
    Comparator<Cost> byShare =
        Comparator.comparingDouble(
            cost -> Math.max(percent(cost.fuel, total.fuel), percent(cost.bytes, total.bytes)));
    return costs.entrySet().stream()
        .sorted(
            Map.Entry.<String, Cost>comparingByValue(byShare.reversed())
                .thenComparing(Map.Entry.comparingByKey()))
        .toList();
  }

  private static String row(Cost cost, Cost total, String label) {
    return String.format(
        Locale.ROOT,
        "%,15d %6.1f %,15d %6.1f  %s",
        cost.fuel,
        percent(cost.fuel, total.fuel),
        cost.bytes,
        percent(cost.bytes, total.bytes),
        label);
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }

  private static String innermostFunction(List<Frame> stack) {
    return stack.isEmpty() ? NOWHERE : label(stack.get(0), "");
  }

  private static String innermostScriptLine(List<Frame> stack) {
    for (Frame frame : stack) {
      if (!frame.library()) {
        return lineOf(frame);
      }
    }
    return stack.isEmpty() ? NOWHERE : lineOf(stack.get(stack.size() - 1));
  }

  private static String lineOf(Frame frame) {
    return label(frame, ":" + frame.line());
  }

  private static String label(Frame frame, String line) {
    return Printable.line(frame.function() + " (" + frame.file() + line + ")", MAX_LABEL_LENGTH);
  }
}
