package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.syntax.TypeExpression;
import org.minicaml.compiler.syntax.ValueBinding;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Instance;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;
import org.minicaml.compiler.types.tree.TypedStep;

/** Checks {@code let}, where types are generalised, and the other steps that come before a body. */
final class Bindings {
  /**
   * A binding whose pattern is checked.
   *
   * @param type what the value must have
   * @param fixed the variables in it that a {@code 'a.} annotation holds rigid
   */
  private record Head(ValueBinding written, TypedPattern pattern, Type type, List<Type> fixed) {}

  private final Context context;

  /** The bindings without {@code rec} whose values are being checked, innermost last. */
  private final List<ValueBinding> defining = new ArrayList<>();

  /** The variables that the value restriction has kept from being polymorphic. */
  private final Set<Ident> restricted = new HashSet<>();

  Bindings(Context context) {
    this.context = context;
  }

  /** Returns whether a use of {@code name} here would be recursive if its {@code let} had a rec. */
  boolean isBeingDefined(String name) {
    return definitionOf(name) != null;
  }

  boolean isFunctionBeingDefined(String name) {
    ValueBinding binding = definitionOf(name);
    Expression value = binding == null ? null : binding.value();
    while (value instanceof Expression.Constraint constraint) {
      value = constraint.expression();
    }
    return value instanceof Expression.Fun || value instanceof Expression.Function;
  }

  boolean isRestricted(Ident variable) {
    return restricted.contains(variable);
  }

  Typed let(Expression.Let let, Expected expected) {
    int mark = context.environment.mark();
    int level = context.level;
    Binder binder = context.binder;
    List<TypedStep> steps = new ArrayList<>(let.steps().size());
    for (Step step : let.steps()) {
      step(step, binder, steps);
    }
    Typed body = context.expressions.check(let.body(), expected);
    context.level = level;
    context.binder = binder;
    context.environment.restore(mark);
    return steps.isEmpty() ? body : new Typed.Let(steps, body, expected.type(), let.span());
  }

  /**
   * Checks the bindings of one {@code let}, brings their variables into scope and returns those.
   */
  Collection<Patterns.Binding> values(
      boolean recursive, List<ValueBinding> written, Span span, List<TypedStep> steps) {
    context.level++;
    Patterns patterns = new Patterns(context);
    List<Head> heads = new ArrayList<>(written.size());
    List<Typed> values = new ArrayList<>(written.size());
    if (!recursive
        && written.size() == 1
        && written.get(0).pattern() instanceof Pattern.Construct construct
        && construct.argument() != null) {
      // As in a match, the value's type chooses the pattern's constructor.
      values.add(context.expressions.infer(written.get(0).value()));
    }
    for (ValueBinding binding : written) {
      heads.add(
          head(
              binding,
              values.isEmpty() ? context.fresh() : values.get(0).type(),
              patterns,
              recursive));
    }
    Collection<Patterns.Binding> variables = patterns.takeBindings();
    int mark = context.environment.mark();
    if (recursive) {
      enter(variables);
    }
    for (Head head : heads.subList(values.size(), heads.size())) {
      values.add(value(head, recursive));
    }
    context.environment.restore(mark);
    context.level--;
    context.control.endLet();
    generalize(heads, values, variables);
    enter(variables);
    steps.add(recursive ? recursiveStep(heads, values, span) : plainStep(heads, values, span));
    return variables;
  }

  /** Checks that a value has kept the variables of its {@code 'a.} annotation to itself. */
  void requirePolymorphic(Typed value, Type type, List<Type> fixed) {
    if (!Expansiveness.isValue(value)) {
      context.generalizer.restrict(type, context.level);
    }
    for (Type variable : fixed) {
      if (variable.level() <= context.level) {
        context.control.endLet();
        throw Context.error(
            value.span(),
            "This definition is less general than its annotation: "
                + variable
                + " cannot be generalised in "
                + type,
            Expansiveness.isValue(value)
                ? context.control.hints()
                : List.of(
                    "The result of a call is not polymorphic, since it may hold mutable state. Write it as a function: fun x -> ..."));
      }
    }
  }

  private @Nullable ValueBinding definitionOf(String name) {
    for (int i = defining.size() - 1; i >= 0; i--) {
      if (withoutAnnotations(defining.get(i).pattern()) instanceof Pattern.Variable variable
          && variable.name().equals(name)) {
        return defining.get(i);
      }
    }
    return null;
  }

  private static Pattern withoutAnnotations(Pattern pattern) {
    return pattern instanceof Pattern.Constraint constraint
        ? withoutAnnotations(constraint.pattern())
        : pattern;
  }

  private void step(Step step, Binder outside, List<TypedStep> steps) {
    if (step instanceof Step.Values values) {
      values(values.recursive(), values.bindings(), values.span(), steps);
    } else if (step instanceof Step.Statement statement) {
      steps.add(
          new TypedStep.Statement(
              context.expressions.statement(statement.expression()), statement.span()));
    } else {
      if (context.binder == outside) {
        context.binder = outside.local();
      }
      new Structures(context, steps).local(step);
    }
  }

  private Head head(ValueBinding binding, Type type, Patterns patterns, boolean recursive) {
    Pattern pattern = binding.pattern();
    if (recursive && !(withoutAnnotations(pattern) instanceof Pattern.Variable)) {
      throw new CompileException(pattern.span(), "Only a name can be defined by let rec");
    }
    if (pattern instanceof Pattern.Constraint constraint
        && constraint.type() instanceof TypeExpression.Poly) {
      TypeExpressions.Quantified declared =
          context.types.quantified(constraint.type(), context.level + 1);
      context.generalizer.generalize(declared.type(), context.level);
      for (Type variable : declared.variables()) {
        context.generalizer.generalize(variable, context.level);
      }
      Instance instance = Instance.at(context.level + 1).fixing(declared.variables());
      return new Head(
          binding,
          patterns.check(constraint.pattern(), declared.type()),
          instance.copy(declared.type()),
          instance.copy(declared.variables()));
    }
    TypedPattern checked = patterns.check(pattern, type);
    patterns.finish(List.of(checked));
    if (recursive) {
      context.unify(
          Approximation.of(context, binding.value()),
          type,
          binding.value().span(),
          "This definition has type %s, but its annotation says %s");
    }
    return new Head(binding, checked, type, List.of());
  }

  private Typed value(Head head, boolean recursive) {
    Pattern pattern = head.written().pattern();
    Expected.Reason reason =
        pattern instanceof Pattern.Constraint
            ? Expected.Reason.ANNOTATION
            : pattern instanceof Pattern.Variable ? Expected.Reason.NONE : Expected.Reason.PATTERN;
    int inner = head.fixed().isEmpty() ? 0 : 1;
    if (!recursive) {
      defining.add(head.written());
    }
    context.level += inner;
    Typed value =
        context.expressions.check(head.written().value(), Expected.of(head.type(), reason));
    context.level -= inner;
    if (!recursive) {
      defining.remove(defining.size() - 1);
    }
    if (inner > 0) {
      requirePolymorphic(value, head.type(), head.fixed());
    }
    return value;
  }

  private void generalize(
      List<Head> heads, List<Typed> values, Collection<Patterns.Binding> variables) {
    for (int i = 0; i < heads.size(); i++) {
      context.place = heads.get(i).written().span();
      Type type = heads.get(i).type();
      if (type.level() > context.level && !Expansiveness.isValue(values.get(i))) {
        if (heads.get(i).pattern() instanceof TypedPattern.Variable variable
            && !context.generalizer.variablesAbove(type, context.level).isEmpty()) {
          restricted.add(variable.ident());
        }
        context.generalizer.restrict(type, context.level);
      }
    }
    for (Head head : heads) {
      context.generalizer.generalize(head.type(), context.level);
    }
    for (Patterns.Binding variable : variables) {
      context.generalizer.generalize(variable.type(), context.level);
    }
  }

  private void enter(Collection<Patterns.Binding> variables) {
    for (Patterns.Binding variable : variables) {
      context.environment.addValue(variable.ident(), variable.type());
    }
  }

  private static TypedStep plainStep(List<Head> heads, List<Typed> values, Span span) {
    List<TypedStep.Binding> bindings = new ArrayList<>(heads.size());
    for (int i = 0; i < heads.size(); i++) {
      bindings.add(
          new TypedStep.Binding(
              heads.get(i).pattern(), values.get(i), heads.get(i).written().span()));
    }
    return new TypedStep.Values(bindings, span);
  }

  private static TypedStep recursiveStep(List<Head> heads, List<Typed> values, Span span) {
    List<TypedStep.RecursiveBinding> bindings = new ArrayList<>(heads.size());
    for (int i = 0; i < heads.size(); i++) {
      Ident ident = ((TypedPattern.Variable) heads.get(i).pattern()).ident();
      bindings.add(
          new TypedStep.RecursiveBinding(ident, values.get(i), heads.get(i).written().span()));
    }
    return new TypedStep.Recursive(bindings, span);
  }
}
