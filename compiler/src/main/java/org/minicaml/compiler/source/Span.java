package org.minicaml.compiler.source;

/** A stretch of source text, from offset {@code start} up to {@code end}. */
public record Span(Source source, int start, int end) {
  /** The place of what no source text stands for, such as a predefined type. */
  public static final Span NONE = new Span(Source.library("", ""), 0, 0);

  /** Returns the name of the source. */
  public String file() {
    return source.name();
  }

  /** Returns the line of the start, counted from 1. */
  public int line() {
    return source.line(start);
  }

  /** Returns the column of the start in code points, counted from 1. */
  public int column() {
    return source.column(start);
  }

  public int endLine() {
    return source.line(end);
  }

  /** Returns the column just after the last character. */
  public int endColumn() {
    return source.column(end);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the smallest span that covers this one and {@code other}. */
  public Span to(Span other) {
    return new Span(source, Math.min(start, other.start), Math.max(end, other.end));
  }

  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return file() + ":" + line() + ":" + column();
  }
}
