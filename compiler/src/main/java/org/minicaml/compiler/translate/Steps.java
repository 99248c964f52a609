package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedPattern;
import org.minicaml.compiler.types.tree.TypedStep;

/** Translates the items of a structure, and what comes before the body of a {@code let}. */
final class Steps {
  private final boolean inStructure;
  private final Context context;
  private final Sequence out;

  private Steps(boolean inStructure, Context context, Sequence out) {
    this.inStructure = inStructure;
    this.context = context;
    this.out = out;
  }

  static void translate(List<TypedStep> steps, boolean inStructure, Context context, Sequence out) {
    Steps translator = new Steps(inStructure, context, out);
    for (TypedStep step : steps) {
      context.effort().spend(1, step.span());
      translator.translate(step);
    }
  }

  /** Adds the definitions of a {@code let} or {@code let rec} whose variables are declared. */
  static void define(TypedStep step, boolean inStructure, Context context, List<Definition> out) {
    if (step instanceof TypedStep.Recursive group) {
      defineRecursive(group.bindings(), context, out);
      return;
    }
    List<TypedStep.Binding> bindings = ((TypedStep.Values) step).bindings();
    for (TypedStep.Binding binding : bindings) {
      if (binding.pattern() instanceof TypedPattern.Variable variable) {
        out.add(
            new Lambda.Bind(
                Patterns.variable(variable.ident(), context),
                named(variable.ident(), binding.value(), context)));
      } else {
        Span blamed = inStructure || bindings.size() > 1 ? binding.pattern().span() : step.span();
        Matches.bind(
            Expressions.translate(binding.value(), context),
            Matches.single(binding.pattern(), context),
            blamed,
            context,
            out);
      }
    }
  }

  private static void defineRecursive(
      List<TypedStep.RecursiveBinding> bindings, Context context, List<Definition> out) {
    if (context.review() != null) {
      RecursionCheck.check(bindings, context.effort());
    }
    List<Variable> variables = new ArrayList<>();
    List<Lambda> values = new ArrayList<>();
    for (TypedStep.RecursiveBinding binding : bindings) {
      variables.add(Patterns.variable(binding.ident(), context));
      values.add(named(binding.ident(), binding.value(), context));
    }
    RecursiveValues.define(variables, values, context.site(bindings.get(0).span()), out);
  }

  private static Lambda named(Ident name, Typed value, Context context) {
    return Expressions.translate(
        value, Functions.isFunction(value) ? context.inFunction(name.name()) : context);
  }

  private void translate(TypedStep step) {
    if (step instanceof TypedStep.Statement statement) {
      if (context.mode() != Context.Mode.UNIT) {
        out.end()
            .add(new Lambda.Bind(null, Expressions.translate(statement.expression(), context)));
      }
    } else if (step instanceof TypedStep.External external) {
      context
          .names()
          .bind(external.ident(), new Binding.External(external.primitive(), external.type()));
    } else if (step instanceof TypedStep.NewException exception) {
      context.names().bind(exception.ident(), declare(exception));
    } else if (step instanceof TypedStep.BindModule module) {
      context
          .names()
          .bind(
              module.ident(),
              Modules.translate(module.module(), context.inModule(module.ident().name()), out));
    } else {
      values(step);
    }
  }

  private Binding declare(TypedStep.NewException exception) {
    return context.mode() == Context.Mode.UNIT
        ? Exceptions.declareInLibrary(context.path() + exception.constructor().name())
        : Exceptions.declare(exception.qualifiedName(), context.site(exception.span()), out.end());
  }

  private void values(TypedStep step) {
    Item item = deferred(step);
    if (step instanceof TypedStep.Recursive group) {
      for (TypedStep.RecursiveBinding binding : group.bindings()) {
        Patterns.declare(binding.ident(), binding.value().type(), item, context);
      }
    } else {
      for (TypedStep.Binding binding : ((TypedStep.Values) step).bindings()) {
        Patterns.declare(binding.pattern(), item, context);
      }
    }
    if (item == null) {
      define(step, inStructure, context, out.end());
    }
  }

  private @Nullable Item deferred(TypedStep step) {
    return switch (context.mode()) {
      case UNIT -> new Item.Global(step, context);
      case CODE ->
          inStructure && step.span().source().isLibrary() && hasNoEffect(step)
              ? new Item.Local(step, context, out.reserve())
              : null;
      case TRIAL -> null;
    };
  }

  private static boolean hasNoEffect(TypedStep step) {
    boolean evaluated = true;
    if (step instanceof TypedStep.Recursive group) {
      for (TypedStep.RecursiveBinding binding : group.bindings()) {
        evaluated &= Data.isEvaluated(binding.value());
      }
    } else {
      for (TypedStep.Binding binding : ((TypedStep.Values) step).bindings()) {
        evaluated &= Data.isEvaluated(binding.value());
      }
    }
    return evaluated;
  }
}
