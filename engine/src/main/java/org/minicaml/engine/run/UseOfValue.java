package org.minicaml.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.Span;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.Arguments;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.engine.value.Exporter;
import org.minicaml.engine.value.Importer;

/** The job of calling a value that has lasted, or of just converting it. */
public final class UseOfValue implements Job {
  private final Lasting value;
  private final String name;
  private final @Nullable Arguments plan;
  private final @Nullable Object[] arguments;
  private final JavaType target;
  private final OpenTypes types;

  private UseOfValue(
      Lasting value,
      String name,
      @Nullable Arguments plan,
      @Nullable Object[] arguments,
      JavaType target) {
    this.value = value;
    this.name = name;
    this.plan = plan;
    this.arguments = arguments;
    this.target = target;
    this.types = plan == null ? value.types() : value.types().forCall();
  }

  /** Returns the job that calls a function. */
  public static Job call(
      Lasting function, String name, @Nullable Object[] arguments, JavaType target)
      throws MiniCamlException {
    try {
      Arguments plan = Arguments.of(function.shape(), arguments.length);
      return new UseOfValue(function, name, plan, plan.arrange(arguments), target);
    } catch (ConversionException e) {
      throw Failures.badInput(function.span(), name, e);
    }
  }

  /** Returns the job that copies a value out. */
  public static Job read(Lasting value) {
    return new UseOfValue(value, "", null, new Object[0], JavaType.ANY);
  }

  @Override
  public Store store() {
    return value.slot().store;
  }

  @Override
  public List<Slot> slots() {
    return List.of(value.slot());
  }

  /** An abstract value can only come back to the store that it was kept in. */
  @Override
  public boolean isExclusive() {
    return value.shape().hasAbstractPart();
  }

  @Override
  public boolean isCurrent() {
    return !value.slot().isReleased();
  }

  @Override
  public Span span() {
    return value.span();
  }

  @Override
  public int prepare(Session session) throws MiniCamlException {
    session.values().push(value.read(session));
    if (plan == null) {
      return NO_CALL;
    }
    try {
      new Importer(session, types).pushAll(plan.parameters(), arguments);
    } catch (ConversionException e) {
      throw Failures.badInput(span(), name + "'s ", e);
    }
    return arguments.length;
  }

  @Override
  public @Nullable Object finish(Session session, long result) {
    Shape shape = plan == null ? value.shape() : plan.result();
    return new Exporter(session, types).convert(result, shape, target);
  }

  @Override
  public boolean mayExit() {
    return target.kind() == JavaType.Kind.ANY || target.kind() == JavaType.Kind.VOID;
  }

  @Override
  public boolean isMetered() {
    return plan != null;
  }
}
