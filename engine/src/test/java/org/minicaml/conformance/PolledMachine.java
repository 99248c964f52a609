package org.minicaml.conformance;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shapes;
import org.minicaml.engine.value.Bridge;
import org.minicaml.engine.value.Callee;
import org.minicaml.engine.value.Exporter;
import org.minicaml.engine.value.Importer;
import org.minicaml.engine.value.Printer;
import org.minicaml.engine.value.ScriptValue;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.machine.Limits;
import org.minicaml.runtime.machine.Machine;

/** Converts values of one type, and counts the polls. Fuel is free, so that it causes none. */
final class PolledMachine implements Bridge, EmptyWorld, AutoCloseable {
  private static final Limits LIMITS = new Limits(256 << 20, Limits.NONE, Limits.NONE, Limits.NONE);

  private final Machine machine =
      Machine.start(LIMITS, this, new Machine.Options(null, false, false, null), null);
  private final Shape shape;

  int polls;
  int cancelAt = Integer.MAX_VALUE;

  /** Takes a script whose result has the type. */
  PolledMachine(String example) {
    Request request = Request.of(Source.of("example.ml", example), Host.CLOSED);
    shape = new Shapes(Map.of()).of(Compiler.translate(request).script().resultType());
  }

  /** Returns a root. */
  int bringIn(Object given) {
    List<Shape.Part> parts = List.of(new Shape.Part("x", shape, 0));
    new Importer(this, new OpenTypes()).pushAll(parts, new Object[] {given});
    return values().rootCount() - 1;
  }

  Object takeOut(int root, Class<?> type) {
    JavaType target = JavaType.of(type);
    return new Exporter(this, new OpenTypes()).convert(values().root(root), shape, target);
  }

  String print(int root) {
    return new Printer(this, new OpenTypes(), Integer.MAX_VALUE).print(values().root(root), shape);
  }

  @Override
  public boolean cancelled() {
    return ++polls >= cancelAt;
  }

  @Override
  public Values values() {
    return machine.values();
  }

  @Override
  public void close() {
    machine.close();
  }

  @Override
  public Access access() {
    return Access.DEFAULT;
  }

  @Override
  public boolean speaksJson() {
    return false;
  }

  @Override
  public void charge(long fuel) {}

  @Override
  public void beginReading() {}

  @Override
  public void endReading() {}

  @Override
  public long newFunction(Callee callee) {
    return machine.newHostFunction(callee, callee.arity());
  }

  @Override
  public Object exportFunction(long closure, Shape function, OpenTypes types, JavaType target) {
    throw new UnsupportedOperationException();
  }

  @Override
  public ScriptValue exportAbstract(long value, Shape hidden, OpenTypes types) {
    throw new UnsupportedOperationException();
  }

  @Override
  public OptionalLong importAbstract(ScriptValue value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void write(int channel, byte[] bytes) {}
}
