package org.minicaml.engine.run;

import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.ScriptFunction;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.engine.value.Fit;

/** A script's function in Java's hands. Its slot is shared, and so is never released. */
public final class FunctionValue implements ScriptFunction, Proxies.Target {
  private final Lasting function;
  private final Conditions conditions;

  public FunctionValue(Lasting function, Conditions conditions) {
    this.function = function;
    this.conditions = conditions;
  }

  public Lasting lasting() {
    return function;
  }

  @Override
  public @Nullable Object call(@Nullable Object... arguments) throws MiniCamlException {
    return invoke("The function", arguments, JavaType.ANY);
  }

  @Override
  public @Nullable Object invoke(String name, @Nullable Object[] arguments, JavaType result)
      throws MiniCamlException {
    return Session.evaluate(UseOfValue.call(function, name, arguments, result), conditions);
  }

  @Override
  public <T> T as(Class<T> type) {
    JavaType target = JavaType.of(type);
    if (target.kind() != JavaType.Kind.FUNCTION) {
      throw new IllegalArgumentException(type + " is not an interface with one abstract method");
    }
    try {
      return type.cast(asTarget(target));
    } catch (ConversionException e) {
      throw new IllegalArgumentException(e.within("The function").getMessage(), e);
    }
  }

  Object asTarget(JavaType target) {
    if (target.kind() != JavaType.Kind.FUNCTION) {
      return this;
    }
    new Fit(function.types(), null).implement(function.shape(), target.method());
    return Proxies.implement(target, this);
  }

  @Override
  public String toString() {
    return "<fun> : " + function.shape();
  }
}
