package org.minicaml.conformance.oracle;

import java.nio.charset.StandardCharsets;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.PredefinedException;

/** What a term evaluates to. The JVM collects these, so no fault of the arena can touch them. */
public sealed interface Value {
  Value UNIT = new Int(0);

  /** Returns the {@link Layout} tag of an object. */
  int tag();

  /** Returns the number of bytes or fields of an object. */
  int length();

  static Value of(boolean truth) {
    return new Int(truth ? 1 : 0);
  }

  static Value of(String bytes) {
    return new Bytes(Layout.STRING, bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  static Value exception(PredefinedException constructor, Value... arguments) {
    Value[] fields = new Value[2 + arguments.length];
    fields[0] = new Int(constructor.number());
    fields[1] = of(constructor.constructor());
    System.arraycopy(arguments, 0, fields, 2, arguments.length);
    return new Block(Layout.EXCEPTION, fields);
  }

  /** An integer, wrapped to 63 bits. */
  record Int(long number) implements Value {
    public Int {
      number = number << 1 >> 1;
    }

    @Override
    public int tag() {
      throw new IllegalStateException("the integer " + number + " has no tag");
    }

    @Override
    public int length() {
      throw new IllegalStateException("the integer " + number + " has no length");
    }
  }

  /** An object that holds values. */
  record Block(int tag, Value[] fields) implements Value {
    @Override
    public int length() {
      return fields.length;
    }
  }

  /** An object that holds raw words: a float, a flat array of floats, an int32 or an int64. */
  record Words(int tag, long[] words) implements Value {
    static Words ofFloat(double number) {
      return of(Layout.FLOAT, Double.doubleToRawLongBits(number));
    }

    static Words of(int tag, long word) {
      return new Words(tag, new long[] {word});
    }

    @Override
    public int length() {
      return words.length;
    }
  }

  /** A string, bytes or decimal. */
  record Bytes(int tag, byte[] content) implements Value {
    @Override
    public int length() {
      return content.length;
    }
  }

  /** A Java object. */
  record Handle(Object object) implements Value {
    @Override
    public int tag() {
      return Layout.HANDLE;
    }

    @Override
    public int length() {
      return 1;
    }
  }

  /** A function of one argument: all currying is real here. */
  @FunctionalInterface
  non-sealed interface Function extends Value {
    Step call(Value argument, Continuation result, Continuation handler);

    @Override
    default int tag() {
      return Layout.CLOSURE;
    }

    @Override
    default int length() {
      return 1;
    }
  }
}
