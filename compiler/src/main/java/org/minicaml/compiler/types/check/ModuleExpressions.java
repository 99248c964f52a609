package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.FunctorParameter;
import org.minicaml.compiler.syntax.ModuleExpression;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.compiler.types.modules.FunctorShape;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.ModuleMismatch;
import org.minicaml.compiler.types.modules.ModuleShape;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.TypedModule;
import org.minicaml.compiler.types.tree.TypedStep;

/** Infers the types of modules. */
final class ModuleExpressions {
  /** Each exception keeps a copy of the names of the modules around it, so those are cut short. */
  private static final int MAX_PATH = 200;

  /** A module's code and its type. */
  record Checked(TypedModule code, ModuleShape shape) {}

  /**
   * Where a module is written.
   *
   * @param path what the names of its exceptions begin with
   * @param applicative whether it is the body of a functor that must give the same types each time
   */
  record Place(String path, boolean applicative) {
    static final Place TOP = new Place("", false);

    Place inside(String module) {
      return new Place(qualify(module), applicative);
    }

    String qualify(String name) {
      return path.isEmpty() ? name : Printable.line(path, MAX_PATH) + "." + name;
    }
  }

  /** A functor's parameter, in scope, with what to restore when the scope ends. */
  record Parameter(
      Ident ident, @Nullable ModuleShape shape, Binder body, Binder outside, int mark) {}

  private final Context context;

  ModuleExpressions(Context context) {
    this.context = context;
  }

  /** Checks a module that is about to be given a name. */
  Checked named(String name, ModuleExpression written, Place place) {
    Checked module = check(written, place);
    if (written instanceof ModuleExpression.Path) {
      return module;
    }
    module.shape().name(name);
    if (written instanceof ModuleExpression.Apply) {
      // The application has the same types each time, but each one that is named is another module.

      return new Checked(
          module.code(), context.modules.twin(module.shape(), context.binder, context.level));
    }
    return module;
  }

  Checked check(ModuleExpression written, Place place) {
    context.place = written.span();
    return switch (written.kind()) {
      case PATH -> path((ModuleExpression.Path) written);
      case STRUCTURE ->
          structure(((ModuleExpression.Structure) written).items(), place, written.span());
      case FUNCTOR -> functor((ModuleExpression.Functor) written, place);
      case APPLY -> apply((ModuleExpression.Apply) written, place);
      case CONSTRAINT -> constraint((ModuleExpression.Constraint) written, place);
    };
  }

  /** Returns the module that paths and applications name in a type or a signature. */
  Bound path(ModuleExpression written) {
    int level = context.level;
    ModuleShape shape = check(written, Place.TOP).shape();
    context.level = level;
    return new Bound(new Member.OfModule(written.span().text(), shape, true), null);
  }

  Checked structure(List<StructureItem> items, Place place, Span span) {
    int mark = context.environment.mark();
    List<TypedStep> steps = new ArrayList<>();
    Members members = new Members(false);
    new Structures(context, steps, members, place).items(items);
    context.environment.restore(mark);
    return new Checked(
        new TypedModule.Structure(steps, members.exports(), span), members.signature(context));
  }

  /** Brings a functor's parameter into scope, and makes the functor's body the current binder. */
  Parameter enter(FunctorParameter parameter) {
    Binder outside = context.binder;
    int mark = context.environment.mark();
    context.binder = outside.varying();
    context.level++;
    Ident ident = new Ident(parameter.name().text());
    ModuleShape shape =
        parameter.type() == null ? null : new ModuleTypes(context).elaborate(parameter.type());
    if (shape != null) {
      shape.name(ident.name());
      context.environment.add(
          new Member.OfModule(ident.name(), shape, false), new Address.Local(ident));
    }
    context.binder = new Binder(context.binder);
    return new Parameter(ident, shape, context.binder, outside, mark);
  }

  FunctorShape leave(Parameter parameter, ModuleShape result) {
    context.environment.restore(parameter.mark());
    context.binder = parameter.outside();
    return new FunctorShape(parameter.body(), context.level, parameter.shape(), result);
  }

  CompileException mismatch(Span span, String headline, ModuleMismatch mismatch) {
    List<String> hints = new ArrayList<>(Spelling.hints(mismatch.missing(), mismatch.candidates()));
    hints.addAll(context.control.hints());
    return Context.error(span, headline + "\n" + mismatch.getMessage(), hints);
  }

  private Checked path(ModuleExpression.Path path) {
    Bound module = context.names.find(Namespace.MODULE, path.name());
    // A module that only a signature declares has no address, and no code will ask for one.
    Address address =
        module.address() != null
            ? module.address()
            : new Address.Local(new Ident(path.name().name()));
    return new Checked(new TypedModule.Path(address, path.span()), module.shape());
  }

  private Checked functor(ModuleExpression.Functor functor, Place place) {
    Parameter parameter = enter(functor.parameter());
    boolean applicative = parameter.shape() != null;
    String path =
        place.path().isEmpty()
            ? ""
            : Printable.line(place.path(), MAX_PATH)
                + "("
                + (applicative ? parameter.ident().name() : "")
                + ")";
    Checked body = check(functor.body(), new Place(path, applicative));
    return new Checked(
        new TypedModule.Functor(parameter.ident(), body.code(), functor.span()),
        leave(parameter, body.shape()));
  }

  private Checked apply(ModuleExpression.Apply apply, Place place) {
    Place anonymous = new Place("", place.applicative());
    Checked function = check(apply.functor(), anonymous);
    if (!(function.shape() instanceof FunctorShape functor)) {
      throw new CompileException(
          apply.functor().span(), "This module is not a functor, so it cannot be applied");
    }
    if (functor.parameter() == null) {
      return generate(apply, function.code(), functor, place);
    }
    ModuleExpression written =
        apply.argument() != null
            ? apply.argument()
            : new ModuleExpression.Structure(List.of(), apply.span());
    Checked argument = check(written, anonymous);
    context.place = apply.span();
    try {
      context.modules.matchParameter(functor, argument.shape(), context.level);
    } catch (ModuleMismatch mismatch) {
      throw mismatch(
          written.span(), "This module does not match the functor's parameter", mismatch);
    }
    context.level++;
    ModuleShape result =
        isPath(apply)
            ? context.modules.apply(functor, argument.shape(), context.binder)
            : context.modules.applyOnce(functor, argument.shape(), context.binder, context.level);
    return new Checked(
        new TypedModule.Apply(function.code(), argument.code(), apply.span()), result);
  }

  private Checked generate(
      ModuleExpression.Apply apply, TypedModule code, FunctorShape functor, Place place) {
    if (apply.argument() != null
        && !(apply.argument() instanceof ModuleExpression.Structure empty
            && empty.items().isEmpty())) {
      throw new CompileException(
          apply.span(), "This functor is generative, so it can only be applied to ()");
    }
    if (place.applicative()) {
      throw new CompileException(
          apply.span(),
          "This application makes new types, which the body of an applicative functor must not",
          "Give the enclosing functor a last parameter ().");
    }
    ModuleShape result = context.modules.applyOnce(functor, null, context.binder, ++context.level);
    return new Checked(new TypedModule.Apply(code, null, apply.span()), result);
  }

  private static boolean isPath(@Nullable ModuleExpression module) {
    return module instanceof ModuleExpression.Path
        || (module instanceof ModuleExpression.Apply apply
            && isPath(apply.functor())
            && isPath(apply.argument()));
  }

  private Checked constraint(ModuleExpression.Constraint constraint, Place place) {
    Checked module = check(constraint.module(), place);
    Binder root = new Binder(context.binder);
    ModuleShape wanted = new ModuleTypes(context).elaborate(constraint.type(), root);
    context.place = constraint.span();
    try {
      context.modules.match(module.shape(), wanted, root, context.level);
    } catch (ModuleMismatch mismatch) {
      throw mismatch(
          constraint.module().span(), "This module does not match its signature", mismatch);
    }
    return new Checked(module.code(), wanted);
  }
}
