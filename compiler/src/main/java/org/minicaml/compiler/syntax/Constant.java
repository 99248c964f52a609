package org.minicaml.compiler.syntax;

/** The value of a literal, with its sign. The parser has checked its range. */
public sealed interface Constant {
  /** The forms. */
  enum Kind {
    INT,
    INT32,
    INT64,
    REAL,
    CHAR,
    TEXT
  }

  Kind kind();

  /** A 63-bit {@code int}. */
  record Int(long value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.INT;
    }
  }

  /** {@code 1l}. */
  record Int32(int value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.INT32;
    }
  }

  /** {@code 1L}. */
  record Int64(long value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.INT64;
    }
  }

  /** A {@code float}. */
  record Real(double value) implements Constant {
    @Override
    public Kind kind() {
      return Kind.REAL;
    }
  }

  /** A {@code char}, from 0 to 255. */
  record Char(int code) implements Constant {
    @Override
    public Kind kind() {
      return Kind.CHAR;
    }
  }

  /** A string, one byte in each {@code char}. */
  record Text(String bytes) implements Constant {
    @Override
    public Kind kind() {
      return Kind.TEXT;
    }
  }
}
