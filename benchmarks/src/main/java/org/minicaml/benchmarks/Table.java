package org.minicaml.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A Markdown table that is also aligned for a terminal: labels to the left, figures right. */
public final class Table {
  private static final int DIGITS = 3;
  private static final int MIN_WIDTH = 3;

  private final List<List<String>> rows = new ArrayList<>();

  public Table(List<String> headings) {
    rows.add(List.copyOf(headings));
  }

  public void add(List<String> cells) {
    rows.add(List.copyOf(cells));
  }

  /** Returns a measurement with no more digits than it deserves. */
  public static String figure(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(DIGITS));
    return rounded.setScale(rounded.scale() + DIGITS - rounded.precision()).toPlainString();
  }

  /** Returns a time in the unit that suits it. */
  public static String time(double nanos) {
    if (nanos < 1e3) {
      return figure(nanos) + " ns";
    }
    return nanos < 1e6 ? figure(nanos / 1e3) + " us" : figure(nanos / 1e6) + " ms";
  }

  @Override
  public String toString() {
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < rows.get(0).size(); column++) {
      rule.add("-".repeat(width(column) - 1) + (column == 0 ? "-" : ":"));
    }
    StringBuilder text = new StringBuilder(line(rows.get(0))).append(line(rule));
    rows.stream().skip(1).map(this::line).forEach(text::append);
    return text.toString();
  }

  private String line(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(width(column) - cell.length());
      line.append(' ').append(column == 0 ? cell + padding : padding + cell).append(" |");
    }
    return line.append('\n').toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).reduce(MIN_WIDTH, Math::max);
  }
}
