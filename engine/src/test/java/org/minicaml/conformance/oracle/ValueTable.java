package org.minicaml.conformance.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** Shows the interpreter's values to code that expects a heap, by numbering those it meets. */
public final class ValueTable implements Values {
  private final List<Value> objects = new ArrayList<>();
  private final IdentityHashMap<Value, Long> references = new IdentityHashMap<>(4);
  private final List<Long> roots = new ArrayList<>();

  public long encode(Value value) {
    if (value instanceof Value.Int integer) {
      return Layout.ofInt(integer.number());
    }
    return references.computeIfAbsent(value, this::enter);
  }

  private long enter(Value object) {
    objects.add(object);
    return (long) (objects.size() - 1) * Layout.WORD + 1;
  }

  Value decode(long value) {
    return Layout.isReference(value)
        ? objects.get((int) (value / Layout.WORD))
        : new Value.Int(Layout.toInt(value));
  }

  @Override
  public int tag(long reference) {
    return decode(reference).tag();
  }

  @Override
  public int length(long reference) {
    return decode(reference).length();
  }

  @Override
  public long field(long reference, int index) {
    Value object = decode(reference);
    return object instanceof Value.Words raw
        ? raw.words()[index]
        : encode(Fields.get(object, index));
  }

  @Override
  public void setField(long reference, int index, long value) {
    Fields.set(Fields.laidOut(decode(reference), false), index, decode(value));
  }

  @Override
  public double floatField(long reference, int index) {
    return Double.longBitsToDouble(((Value.Words) decode(reference)).words()[index]);
  }

  @Override
  public void setFloatField(long reference, int index, double number) {
    ((Value.Words) decode(reference)).words()[index] = Double.doubleToRawLongBits(number);
  }

  @Override
  public byte[] bytes(long reference, int start, int count) {
    byte[] copy = new byte[count];
    System.arraycopy(((Value.Bytes) decode(reference)).content(), start, copy, 0, count);
    return copy;
  }

  @Override
  public Object handle(long reference) {
    return ((Value.Handle) decode(reference)).object();
  }

  @Override
  public long newBlock(int tag, long length, boolean mutable) {
    requireRoom(length);
    if (tag >= Layout.FIRST_RAW) {
      return encode(new Value.Words(tag, new long[(int) length]));
    }
    Value[] fields = new Value[(int) length];
    Arrays.fill(fields, Value.UNIT);
    return encode(new Value.Block(tag, fields));
  }

  @Override
  public long newFloat(double number) {
    return encode(Value.Words.ofFloat(number));
  }

  @Override
  public long newBoxedInteger(int tag, long number) {
    return encode(Value.Words.of(tag, number));
  }

  @Override
  public long newBytes(int tag, byte[] content, boolean mutable) {
    return encode(new Value.Bytes(tag, content.clone()));
  }

  @Override
  public long newHandle(Object object) {
    return encode(new Value.Handle(object));
  }

  @Override
  public void requireRoom(long bytes) {
    Primitives.requireRoom(bytes);
  }

  @Override
  public int push(long value) {
    roots.add(value);
    return roots.size() - 1;
  }

  @Override
  public long root(int index) {
    return roots.get(index);
  }

  @Override
  public void setRoot(int index, long value) {
    roots.set(index, value);
  }

  @Override
  public int rootCount() {
    return roots.size();
  }

  @Override
  public void popTo(int count) {
    roots.subList(count, roots.size()).clear();
  }
}
