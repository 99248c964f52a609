package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.ConstructorDeclaration;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.ModuleExpression;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedModule;
import org.minicaml.compiler.types.tree.TypedStep;

/** Checks the items of one structure, or a module, an open or an exception in an expression. */
final class Structures {
  private final Context context;
  private final List<TypedStep> steps;
  private final Members members;
  private final ModuleExpressions.Place place;

  /** Makes a checker that adds to {@code steps} and to {@code members}. */
  Structures(
      Context context, List<TypedStep> steps, Members members, ModuleExpressions.Place place) {
    this.context = context;
    this.steps = steps;
    this.members = members;
    this.place = place;
  }

  /** Makes a checker for a step in an expression. */
  Structures(Context context, List<TypedStep> steps) {
    this(context, steps, new Members(false), ModuleExpressions.Place.TOP);
  }

  void local(Step step) {
    if (step instanceof Step.Open open) {
      open(open.module());
    } else if (step instanceof Step.LocalModule module) {
      module(module.name(), module.module(), module.span());
    } else {
      exception(((Step.LocalException) step).constructor());
    }
  }

  void items(List<StructureItem> items) {
    for (StructureItem item : items) {
      context.effort.poller().step();
      context.place = item.span();
      TypeExpressions.Scope outer = context.types.enter(new HashMap<>(), context.level + 1, false);
      List<Bound> declared = item(item);
      context.types.leave(outer);
      for (Bound bound : declared) {
        context.effort.poller().step();
        members.add(bound, origin(item), item.span());
      }
    }
  }

  private static Members.Origin origin(StructureItem item) {
    if (item instanceof StructureItem.Open) {
      return Members.Origin.OPENED;
    }
    return item instanceof StructureItem.Include
        ? Members.Origin.INCLUDED
        : Members.Origin.DECLARED;
  }

  /** Checks an expression that stands as an item. */
  Typed evaluate(Expression expression, @Nullable Expected expected) {
    TypeExpressions.Scope outer = context.types.enter(new HashMap<>(), ++context.level, false);
    Typed value =
        context.expressions.check(
            expression, expected != null ? expected : Expected.of(context.fresh()));
    context.level--;
    context.types.leave(outer);
    return value;
  }

  /** Checks an item, brings what it declares into scope, and returns what the structure exports. */
  private List<Bound> item(StructureItem item) {
    return switch (item.kind()) {
      case EVAL -> statement((StructureItem.Eval) item);
      case VALUES -> values((StructureItem.Values) item);
      case EXTERNAL -> external((StructureItem.External) item);
      case TYPES -> types((StructureItem.Types) item);
      case NEW_EXCEPTION -> exception(((StructureItem.NewException) item).constructor());
      case EXCEPTION_ALIAS -> exceptionAlias((StructureItem.ExceptionAlias) item);
      case MODULE_BINDING ->
          module(
              ((StructureItem.ModuleBinding) item).name(),
              ((StructureItem.ModuleBinding) item).module(),
              item.span());
      case MODULE_TYPE_BINDING -> moduleType((StructureItem.ModuleTypeBinding) item);
      case OPEN -> open(((StructureItem.Open) item).module());
      case INCLUDE -> include(((StructureItem.Include) item).module());
    };
  }

  private List<Bound> declare(Member member, @Nullable Address address) {
    context.environment.add(member, address);
    return List.of(new Bound(member, address));
  }

  private List<Bound> statement(StructureItem.Eval item) {
    steps.add(new TypedStep.Statement(evaluate(item.expression(), null), item.span()));
    return List.of();
  }

  private List<Bound> values(StructureItem.Values item) {
    List<Bound> declared = new ArrayList<>();
    for (Patterns.Binding variable :
        context.bindings.values(item.recursive(), item.bindings(), item.span(), steps)) {
      if (Records.isInlineRecord(variable.type())) {
        throw Records.escapingInlineRecord(variable.span());
      }
      declared.add(
          new Bound(
              new Member.Value(variable.ident().name(), variable.type(), null),
              new Address.Local(variable.ident())));
    }
    return declared;
  }

  private List<Bound> external(StructureItem.External item) {
    Ident ident = new Ident(item.name().text());
    Type type = context.types.scheme(item.type());
    steps.add(new TypedStep.External(ident, item.primitive(), type, item.span()));
    return declare(
        new Member.Value(ident.name(), type, item.primitive()), new Address.Local(ident));
  }

  private List<Bound> types(StructureItem.Types item) {
    List<Bound> declared = new ArrayList<>();
    for (TypeConstructor type :
        new TypeDeclarations(context).declare(item.recursive(), item.declarations())) {
      declared.add(new Bound(new Member.OfType(type.name(), type), null));
    }
    return declared;
  }

  private List<Bound> exception(ConstructorDeclaration written) {
    Constructor exception = new TypeDeclarations(context).exception(written);
    Ident ident = new Ident(exception.name());
    steps.add(
        new TypedStep.NewException(
            ident, exception, place.qualify(exception.name()), written.span()));
    return declare(new Member.OfConstructor(exception), new Address.Local(ident));
  }

  private List<Bound> exceptionAlias(StructureItem.ExceptionAlias item) {
    Bound original = context.labels.constructor(item.original(), Predefined.EXN_TYPE);
    Constructor exception = ((Member.OfConstructor) original.member()).constructor();
    if (!exception.isException()) {
      throw new CompileException(
          item.original().span(),
          item.original()
              + " is a constructor of the type "
              + exception.owner()
              + ", and not an exception");
    }
    return declare(
        new Member.OfConstructor(
            new Constructor(item.name().text(), Predefined.EXN, 0, exception.arguments())),
        original.address());
  }

  private List<Bound> module(Name name, ModuleExpression written, Span span) {
    ModuleExpressions.Checked module =
        new ModuleExpressions(context).named(name.text(), written, place.inside(name.text()));
    Address address = bind(name.text(), module.code(), span);
    if (name.text().equals("_")) {
      return List.of();
    }
    return declare(
        new Member.OfModule(name.text(), module.shape(), written instanceof ModuleExpression.Path),
        address);
  }

  private List<Bound> moduleType(StructureItem.ModuleTypeBinding item) {
    return declare(new ModuleTypes(context).definition(item.name().text(), item.type()), null);
  }

  private List<Bound> open(ModuleExpression written) {
    Bound module = bringIntoScope(written, "open");
    return members.isTopLevel() ? contents(module) : List.of();
  }

  private List<Bound> include(ModuleExpression written) {
    return contents(bringIntoScope(written, "include"));
  }

  private List<Bound> contents(Bound module) {
    List<Bound> included = new ArrayList<>();
    for (Member member : ((Signature) module.shape()).members()) {
      included.add(Bound.in(module.address(), member));
    }
    context.effort.spend(((Signature) module.shape()).size());
    return included;
  }

  private Bound bringIntoScope(ModuleExpression written, String keyword) {
    ModuleExpressions.Checked module = new ModuleExpressions(context).check(written, place);
    if (!(module.shape() instanceof Signature signature)) {
      throw new CompileException(
          written.span(),
          "This module is not a structure, so it has nothing to " + keyword,
          "A functor must be applied first.");
    }
    Address address = bind(keyword, module.code(), written.span());
    context.environment.open(signature, address);
    return new Bound(new Member.OfModule(keyword, signature, false), address);
  }

  /** Returns where a module is, binding it first unless it exists already. */
  private Address bind(String name, TypedModule module, Span span) {
    if (module instanceof TypedModule.Path path) {
      return path.address();
    }
    Ident ident = new Ident(name);
    steps.add(new TypedStep.BindModule(ident, module, span));
    return new Address.Local(ident);
  }
}
