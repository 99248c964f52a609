package org.minicaml.engine.jsr223;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.source.Source;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.host.JavaMethod;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Failures;
import org.minicaml.engine.run.FunctionValue;
import org.minicaml.engine.run.Job;
import org.minicaml.engine.run.Lasting;
import org.minicaml.engine.run.Proxies;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.run.UseOfValue;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.engine.value.Fit;

/** Functions by name: those that a context defines, or the members of a module or a record. */
abstract class Callables implements Proxies.Target {
  private static final int MAX_NAME_LENGTH = 200;

  abstract @Nullable Lasting find(String name);

  /** Returns the result, or {@link Job#STALE} if the function has just been replaced. */
  abstract @Nullable Object apply(
      Lasting function, String name, @Nullable Object[] arguments, JavaType result)
      throws MiniCamlException;

  /** Each call finds the function anew, so an interface follows its redefinition. */
  static Callables ofScope(MiniCamlEngine engine, ContextView view) {
    return new Callables() {
      @Override
      @Nullable Lasting find(String name) {
        EngineBindings own = view.own();
        Lasting defined = own == null ? null : own.definition(name);
        if (defined != null) {
          return defined;
        }
        return view.find(name) instanceof FunctionValue bound ? bound.lasting() : null;
      }

      @Override
      @Nullable Object apply(
          Lasting function, String name, @Nullable Object[] arguments, JavaType result)
          throws MiniCamlException {
        Conditions conditions = engine.conditions(view);
        EngineBindings own = view.own();
        Lasting settled = null;
        if (own != null && arguments.length > 0 && takesWeakType(function.shape())) {
          engine.installation().evaluator().settle(name, arguments, own, conditions);
          settled = own.definition(name);
        }
        Job job = UseOfValue.call(settled == null ? function : settled, name, arguments, result);
        return Session.evaluate(job, conditions);
      }
    };
  }

  private static boolean takesWeakType(Shape function) {
    for (Shape rest = function;
        rest.kind() == Shape.Kind.FUNCTION && rest.hasAbstractPart();
        rest = rest.result()) {
      if (rest.first().reachable().stream().anyMatch(Shape::isWeak)) {
        return true;
      }
    }
    return false;
  }

  static Callables ofMembers(Map<?, ?> members) {
    return new Callables() {
      @Override
      @Nullable Lasting find(String name) {
        return members.get(name) instanceof FunctionValue member ? member.lasting() : null;
      }

      @Override
      @Nullable Object apply(
          Lasting function, String name, @Nullable Object[] arguments, JavaType result)
          throws MiniCamlException {
        return members.get(name) instanceof FunctionValue member
            ? member.invoke(name, arguments, result)
            : Job.STALE;
      }
    };
  }

  final @Nullable Object call(String name, @Nullable Object[] arguments)
      throws MiniCamlException, NoSuchMethodException {
    Object result = attempt(name, arguments, JavaType.ANY);
    if (result == Inputs.ABSENT) {
      throw new NoSuchMethodException(missing(name));
    }
    return result;
  }

  @Override
  public final @Nullable Object invoke(String name, @Nullable Object[] arguments, JavaType type)
      throws MiniCamlException {
    Object result = attempt(name, arguments, type);
    if (result == Inputs.ABSENT) {
      throw Failures.badInput(Source.of(name, "").span(0, 0), missing(name), List.of());
    }
    return result;
  }

  private @Nullable Object attempt(String name, @Nullable Object[] arguments, JavaType type)
      throws MiniCamlException {
    Object result = Job.STALE;
    while (result == Job.STALE) {
      Lasting function = function(name);
      result = function == null ? Inputs.ABSENT : apply(function, name, arguments, type);
    }
    return result;
  }

  private @Nullable Lasting function(String name) {
    Lasting found = find(name);
    return found != null && found.shape().kind() == Shape.Kind.FUNCTION ? found : null;
  }

  private static String missing(String name) {
    return "No function is named " + Printable.line(name, MAX_NAME_LENGTH);
  }

  /** Returns null unless every abstract method has a function whose type fits. */
  final <T> @Nullable T implement(Class<T> wanted) {
    JavaType type = JavaType.of(wanted);
    for (Method method : JavaType.abstractMethods(wanted)) {
      if (!fits(type, method)) {
        return null;
      }
    }
    Set<Method> overridden = new HashSet<>();
    for (Method method : wanted.getMethods()) {
      if (method.isDefault() && !method.isBridge() && fits(type, method)) {
        overridden.add(method);
      }
    }
    return wanted.isSealed() ? null : wanted.cast(Proxies.implement(type, this, overridden));
  }

  private boolean fits(JavaType type, Method method) {
    Lasting function = function(method.getName());
    if (function == null) {
      return false;
    }
    try {
      new Fit(function.types(), null).implement(function.shape(), new JavaMethod(type, method));
      return true;
    } catch (ConversionException misfit) {
      return false;
    }
  }
}
