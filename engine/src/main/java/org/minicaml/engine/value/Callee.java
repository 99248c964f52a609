package org.minicaml.engine.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.ScriptFunction;
import org.minicaml.engine.host.HostFunction;
import org.minicaml.engine.host.HostTypes;
import org.minicaml.engine.host.JavaMethod;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/** A host function at the type that a script uses it at. Immutable. */
public final class Callee {
  private static final Object[] NO_ARGUMENTS = {};

  private final String name;
  private final Object receiver;

  /** Null for a function of another script, which takes any values. */
  private final @Nullable JavaMethod method;

  private final Calling calling;
  private final OpenTypes types;

  private final List<Part> result;

  /** The arguments so far, of a function that has more than a closure takes at once. */
  private final @Nullable Object[] earlier;

  private Callee(
      String name,
      Object receiver,
      @Nullable JavaMethod method,
      Calling calling,
      OpenTypes types,
      @Nullable Object[] earlier) {
    this.name = name;
    this.receiver = receiver;
    this.method = method;
    this.calling = calling;
    this.types = types;
    this.earlier = earlier;
    this.result = List.of(new Part("The result of " + name, calling.result(), 0));
  }

  static Callee of(@Nullable Object value, Shape shape, OpenTypes types, String name) {
    if (value instanceof ScriptFunction function) {
      return new Callee(name, function, null, Calling.all(shape), types, NO_ARGUMENTS);
    }
    HostFunction function = value == null ? null : HostFunction.of(value);
    if (function == null) {
      throw Scalars.mismatch(value, shape);
    }
    JavaMethod method = Fit.choose(function.overloads(), shape, types, null);
    Calling calling = Calling.of(shape, method.parameters().size());
    for (int i = 0; i < calling.parameters().size(); i++) {
      decide(calling.parameters().get(i), method.parameters().get(i), types);
    }
    decide(calling.result(), method.awaited(), types);
    return new Callee(name, function.receiver(), method, calling, types, NO_ARGUMENTS);
  }

  /** Lets the Java signature decide what the script leaves open. */
  private static void decide(Shape shape, JavaType declared, OpenTypes types) {
    Shape natural = HostTypes.natural(declared);
    if (shape.kind() == Kind.VARIABLE && natural != null && declared.raw().isPrimitive()) {
      types.decide(shape, shape, natural);
    }
  }

  public String name() {
    return name;
  }

  /** Returns the number of arguments that its closure takes. */
  public int arity() {
    return Math.min(calling.arity() - earlier.length, Layout.MAX_ARITY);
  }

  /** Converts the block of arguments of a call. */
  public @Nullable Object[] arguments(Bridge bridge, long block) {
    @Nullable Object[] plain = plainArguments(bridge, block);
    return plain != null ? plain : anyArguments(bridge, block);
  }

  /** Returns null unless the block holds all the arguments, and each takes a shortcut. */
  private @Nullable Object @Nullable [] plainArguments(Bridge bridge, long block) {
    List<Shape> parameters = calling.parameters();
    if (calling.tupled() || parameters.size() > Layout.MAX_ARITY) {
      return null;
    }
    Values values = bridge.values();
    @Nullable Object[] arguments = new Object[parameters.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          Shortcuts.outward(values, values.field(block, i), parameters.get(i), target(i));
      if (arguments[i] == null) {
        return null;
      }
    }
    bridge.charge((long) Exporter.VALUE_BYTES * arguments.length);
    return arguments;
  }

  private JavaType target(int parameter) {
    return method == null ? JavaType.ANY : method.parameters().get(parameter);
  }

  private @Nullable Object[] anyArguments(Bridge bridge, long block) {
    Values values = bridge.values();
    int root = values.push(block);
    if (calling.tupled()) {
      values.setRoot(root, values.field(block, 0));
    }
    List<Shape> parameters = calling.parameters();
    int count = calling.tupled() ? parameters.size() : earlier.length + arity();
    @Nullable Object[] arguments = Arrays.copyOf(earlier, Math.min(count, parameters.size()));
    Exporter exporter = new Exporter(bridge, types);
    for (int i = earlier.length; i < arguments.length; i++) {
      long value = values.field(values.root(root), i - earlier.length);
      try {
        arguments[i] = exporter.convert(value, parameters.get(i), target(i));
      } catch (ConversionException e) {
        throw e.within("Argument " + (i + 1) + " of " + name);
      }
    }
    values.popTo(root);
    return arguments;
  }

  /** Calls the function, or returns one that waits for the rest of its arguments. */
  public @Nullable Object call(@Nullable Object[] arguments) throws Exception {
    if (arguments.length < calling.parameters().size()) {
      return new Callee(name, receiver, method, calling, types, arguments);
    }
    return method == null
        ? ((ScriptFunction) receiver).call(arguments)
        : method.invoke(receiver, arguments);
  }

  /** Converts what the function returned. A script that needs unit ignores it. */
  public long result(Bridge bridge, @Nullable Object returned) {
    if (returned instanceof Callee rest) {
      return bridge.newFunction(rest);
    }
    if (calling.result().kind() == Kind.UNIT) {
      return Layout.UNIT;
    }
    long plain = Shortcuts.inward(bridge.values(), returned, calling.result());
    if (plain == Shortcuts.NONE) {
      return anyResult(bridge, returned);
    }
    bridge.charge(Importer.VALUE_FUEL);
    return plain;
  }

  private long anyResult(Bridge bridge, @Nullable Object returned) {
    Values values = bridge.values();
    int root = values.rootCount();
    new Importer(bridge, types).pushAll(result, new Object[] {returned});
    long value = values.root(root);
    values.popTo(root);
    return value;
  }

  /**
   * How a script passes a method's arguments: one by one, as one tuple, or as unit for none.
   *
   * @param parameters one for each of the method's
   */
  record Calling(List<Shape> parameters, boolean tupled, Shape result) {
    static Calling all(Shape function) {
      List<Shape> parameters = new ArrayList<>();
      Shape rest = function;
      for (; rest.kind() == Kind.FUNCTION; rest = rest.result()) {
        parameters.add(rest.first());
      }
      return new Calling(parameters, false, rest);
    }

    static Calling of(Shape function, int count) {
      Shape first = function.first();
      if (count == 0) {
        if (first.kind() != Kind.UNIT && first.kind() != Kind.VARIABLE) {
          throw new ConversionException("takes (), but the script gives it " + first);
        }
        return new Calling(List.of(), false, function.result());
      }
      List<Shape> parameters = new ArrayList<>();
      Shape rest = function;
      for (; rest.kind() == Kind.FUNCTION && parameters.size() < count; rest = rest.result()) {
        parameters.add(rest.first());
      }
      if (parameters.size() == count) {
        return new Calling(parameters, false, rest);
      }
      if (first.kind() != Kind.TUPLE || first.parts().size() != count) {
        throw new ConversionException(
            "takes " + count + " arguments, but the script uses it as " + function);
      }
      parameters.clear();
      for (Part component : first.parts()) {
        parameters.add(component.shape());
      }
      return new Calling(parameters, true, function.result());
    }

    int arity() {
      return tupled ? 1 : Math.max(1, parameters.size());
    }
  }
}
