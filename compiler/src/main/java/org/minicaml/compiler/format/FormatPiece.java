package org.minicaml.compiler.format;

import java.util.ArrayList;
import java.util.List;

/** A part of a format string. */
public sealed interface FormatPiece {
  /** A width or precision that is not given. */
  int ABSENT = -1;

  /** A width or precision written {@code *}, which is an argument. */
  int STAR = -2;

  /** Returns the arguments that this piece takes, in order. */
  default List<Argument> arguments() {
    return List.of();
  }

  /** The type of an argument, in a {@code ('a, 'b, 'c) format}. */
  enum Argument {
    INT,
    INT32,
    INT64,
    FLOAT,
    STRING,
    CHAR,
    BOOL,
    /** The first argument of {@code %a}: {@code 'b -> 'x -> 'c}, for a new {@code 'x}. */
    PRINTER,
    /** The second argument of {@code %a}: that {@code 'x}. */
    PRINTED,
    /** The argument of {@code %t}: {@code 'b -> 'c}. */
    ACTION
  }

  /** Bytes that are printed as they stand. */
  record Text(String bytes) implements FormatPiece {}

  /** {@code %!}. */
  record Flush() implements FormatPiece {}

  /** {@code %a} if {@code withValue}, else {@code %t}: the script's own function prints. */
  record Custom(boolean withValue) implements FormatPiece {
    @Override
    public List<Argument> arguments() {
      return withValue ? List.of(Argument.PRINTER, Argument.PRINTED) : List.of(Argument.ACTION);
    }
  }

  /** How a field is filled to its width. */
  enum Padding {
    SPACES_BEFORE,
    SPACES_AFTER,
    ZEROS
  }

  /**
   * A value printed by the library.
   *
   * @param sign what precedes a number that is not negative: "", "+" or " "
   * @param alternate whether the {@code #} flag is given
   * @param width a number, {@link #ABSENT} or {@link #STAR}; so is {@code precision}
   */
  record Conversion(
      char letter,
      Argument value,
      Padding padding,
      String sign,
      boolean alternate,
      long width,
      long precision)
      implements FormatPiece {
    @Override
    public List<Argument> arguments() {
      List<Argument> arguments = new ArrayList<>(3);
      if (width == STAR) {
        arguments.add(Argument.INT);
      }
      if (precision == STAR) {
        arguments.add(Argument.INT);
      }
      arguments.add(value);
      return arguments;
    }
  }
}
