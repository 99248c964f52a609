package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.ModuleExpression;
import org.minicaml.compiler.syntax.ModuleType;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.TypeDeclaration;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.ModuleShape;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.OpaqueShape;
import org.minicaml.compiler.types.modules.Signature;

/** Turns the module types that a script writes into shapes, each use with new types of its own. */
final class ModuleTypes {
  private final Context context;

  ModuleTypes(Context context) {
    this.context = context;
  }

  /** Checks {@code module type name = written}, which is abstract if nothing is written. */
  Member.OfModuleType definition(String name, @Nullable ModuleType written) {
    Binder owner = context.binder.varying();
    if (written != null) {
      return new Member.OfModuleType(name, owner, elaborate(written, owner), false);
    }
    int scope = ++context.level;
    TypeConstructor identity =
        new TypeConstructor(
            name, List.of(), TypeConstructor.Origin.DECLARED, context.binder, scope);
    return new Member.OfModuleType(name, owner, new OpaqueShape(owner, scope, identity), true);
  }

  /** Returns a shape whose types {@code owner} owns. */
  ModuleShape elaborate(ModuleType written, Binder owner) {
    Binder outside = context.binder;
    context.binder = owner;
    ModuleShape shape = elaborate(written);
    context.binder = outside;
    return shape;
  }

  ModuleShape elaborate(ModuleType written) {
    context.place = written.span();
    return switch (written.kind()) {
      case PATH ->
          instance(context.names.find(Namespace.MODULE_TYPE, ((ModuleType.Path) written).name()));
      case APPLIED -> applied((ModuleType.Applied) written);
      case SIGNATURE -> signature(((ModuleType.Signature) written).items());
      case FUNCTOR -> functor((ModuleType.Functor) written);
      case WITH -> new WithConstraints(context).elaborate((ModuleType.With) written);
      case TYPE_OF -> typeOf(((ModuleType.TypeOf) written).module());
      case ALIAS ->
          context.names.find(Namespace.MODULE, ((ModuleType.Alias) written).module()).shape();
    };
  }

  Signature signature(List<SignatureItem> items) {
    int mark = context.environment.mark();
    Members members = new Members(false);
    for (SignatureItem item : items) {
      context.place = item.span();
      for (Member member : item(item)) {
        members.add(
            new Bound(member, null),
            item instanceof SignatureItem.Include
                ? Members.Origin.INCLUDED
                : Members.Origin.DECLARED,
            item.span());
      }
    }
    context.environment.restore(mark);
    return members.signature(context);
  }

  private ModuleShape instance(Bound type) {
    return context.modules.instantiate(
        (Member.OfModuleType) type.member(), context.binder, ++context.level);
  }

  private ModuleShape applied(ModuleType.Applied applied) {
    return instance(
        context.names.within(
            new ModuleExpressions(context).path(applied.module()),
            Namespace.MODULE_TYPE,
            applied.name()));
  }

  private ModuleShape functor(ModuleType.Functor functor) {
    ModuleExpressions expressions = new ModuleExpressions(context);
    ModuleExpressions.Parameter parameter = expressions.enter(functor.parameter());
    return expressions.leave(parameter, elaborate(functor.result()));
  }

  private ModuleShape typeOf(ModuleExpression written) {
    ModuleShape shape =
        new ModuleExpressions(context).check(written, ModuleExpressions.Place.TOP).shape();
    if (written instanceof ModuleExpression.Path) {
      return context.modules.typeOf(shape, context.binder, ++context.level);
    }
    return context.modules.twin(shape, context.binder, context.level);
  }

  /** Checks an item, brings what it declares into scope, and returns the members that it adds. */
  private List<Member> item(SignatureItem item) {
    return switch (item.kind()) {
      case VALUE -> value((SignatureItem.Value) item);
      case EXTERNAL -> external((SignatureItem.External) item);
      case TYPES ->
          types(
              ((SignatureItem.Types) item).recursive(),
              ((SignatureItem.Types) item).declarations());
      case TYPE_SUBSTITUTION ->
          hidden(types(false, ((SignatureItem.TypeSubstitution) item).declarations()));
      case NEW_EXCEPTION ->
          declare(
              new Member.OfConstructor(
                  new TypeDeclarations(context)
                      .exception(((SignatureItem.NewException) item).constructor())));
      case MODULE_DECLARATION -> module((SignatureItem.ModuleDeclaration) item);
      case MODULE_SUBSTITUTION ->
          hidden(moduleSubstitution((SignatureItem.ModuleSubstitution) item));
      case MODULE_TYPE_BINDING ->
          declare(
              definition(
                  ((SignatureItem.ModuleTypeBinding) item).name().text(),
                  ((SignatureItem.ModuleTypeBinding) item).type()));
      case MODULE_TYPE_SUBSTITUTION ->
          hidden(
              declare(
                  definition(
                      ((SignatureItem.ModuleTypeSubstitution) item).name().text(),
                      ((SignatureItem.ModuleTypeSubstitution) item).type())));
      case OPEN ->
          hidden(
              open(
                  new ModuleExpressions(context).path(((SignatureItem.Open) item).module()).shape(),
                  item.span()));
      case INCLUDE -> open(elaborate(((SignatureItem.Include) item).type()), item.span());
    };
  }

  /** What {@code :=} and {@code open} declare is in scope for later items, but is no member. */
  private static List<Member> hidden(List<Member> declared) {
    return declared.subList(0, 0);
  }

  private List<Member> declare(Member member) {
    context.environment.add(member, null);
    return List.of(member);
  }

  private List<Member> value(SignatureItem.Value value) {
    return List.of(new Member.Value(value.name().text(), context.types.scheme(value.type()), null));
  }

  private List<Member> external(SignatureItem.External value) {
    return List.of(
        new Member.Value(
            value.name().text(), context.types.scheme(value.type()), value.primitive()));
  }

  private List<Member> types(boolean recursive, List<TypeDeclaration> declarations) {
    List<Member> members = new ArrayList<>();
    for (TypeConstructor type : new TypeDeclarations(context).declare(recursive, declarations)) {
      members.add(new Member.OfType(type.name(), type));
    }
    return members;
  }

  private List<Member> module(SignatureItem.ModuleDeclaration declaration) {
    String name = declaration.name().text();
    boolean alias = declaration.type() instanceof ModuleType.Alias;
    ModuleShape shape = elaborate(declaration.type());
    if (!alias) {
      shape.name(name);
    }
    return name.equals("_") ? List.of() : declare(new Member.OfModule(name, shape, alias));
  }

  private List<Member> moduleSubstitution(SignatureItem.ModuleSubstitution item) {
    return declare(
        new Member.OfModule(
            item.name().text(), new ModuleExpressions(context).path(item.module()).shape(), true));
  }

  private List<Member> open(ModuleShape shape, Span span) {
    if (!(shape instanceof Signature signature)) {
      throw new CompileException(span, "Only a signature can be opened or included here");
    }
    context.environment.open(signature, null);
    return signature.members();
  }
}
