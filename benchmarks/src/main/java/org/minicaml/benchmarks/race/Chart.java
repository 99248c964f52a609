package org.minicaml.benchmarks.race;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minicaml.benchmarks.Table;

/** Draws the contestants' mean ratios to ocamlopt as SVG, on a logarithmic scale. */
final class Chart {
  private static final int WIDTH = 720;
  private static final int LEFT = 150;
  private static final int RIGHT = 60;
  private static final int TOP = 60;
  private static final int ROW = 26;
  private static final int BOTTOM = 36;
  private static final String OURS = "#d9480f";
  private static final String THEIRS = "#5c677d";

  private final StringBuilder svg = new StringBuilder();
  private final List<Map.Entry<Contestant, Double>> rows;

  /** The ends of the axis, as powers of two. */
  private final int low;

  private final int high;

  private Chart(Map<Contestant, Double> means) {
    rows = means.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
    low = Math.min(-1, (int) Math.floor(log2(rows.get(0).getValue())));
    high = Math.max(1, (int) Math.ceil(log2(rows.get(rows.size() - 1).getValue())));
  }

  static String of(Map<Contestant, Double> means) {
    return new Chart(means).draw();
  }

  private String draw() {
    int axis = TOP + ROW * rows.size();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='13' fill='#212529'>",
        WIDTH, axis + BOTTOM);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add("<text x='16' y='26' font-size='16' font-weight='bold'>Time relative to ocamlopt</text>");
    add("<text x='16' y='45'>Geometric mean of the core workloads. Less is faster.</text>");
    for (int power = low; power <= high; power++) {
      drawGridLine(Math.pow(2, power), axis);
    }
    for (int row = 0; row < rows.size(); row++) {
      drawRow(rows.get(row).getKey(), rows.get(row).getValue(), TOP + ROW * row + ROW / 2);
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawGridLine(double ratio, int axis) {
    String colour = ratio == 1 ? "#868e96" : "#e9ecef";
    add("<path d='M%.1f %d V%d' stroke='%s'/>", x(ratio), TOP, axis, colour);
    add(
        "<text x='%.1f' y='%d' text-anchor='middle'>%sx</text>",
        x(ratio), axis + 18, new BigDecimal(ratio).toPlainString());
  }

  private void drawRow(Contestant contestant, double ratio, int y) {
    String colour = contestant.isMiniCaml() ? OURS : THEIRS;
    String weight = contestant.isMiniCaml() ? "bold" : "normal";
    add(
        "<text x='%d' y='%d' text-anchor='end' font-weight='%s'>%s</text>",
        LEFT - 12, y + 4, weight, contestant.title);
    add("<path d='M%.1f %d H%.1f' stroke='%s' stroke-width='3'/>", x(1), y, x(ratio), colour);
    add("<circle cx='%.1f' cy='%d' r='5' fill='%s'/>", x(ratio), y, colour);
    add("<text x='%.1f' y='%d'>%sx</text>", x(Math.max(1, ratio)) + 10, y + 4, Table.figure(ratio));
  }

  private double x(double ratio) {
    return LEFT + (WIDTH - LEFT - RIGHT) * (log2(ratio) - low) / (high - low);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency here.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
