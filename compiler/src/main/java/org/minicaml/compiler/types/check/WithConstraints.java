package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.ModuleType;
import org.minicaml.compiler.syntax.WithConstraint;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.compiler.types.modules.DeclarationMatcher;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.ModuleMismatch;
import org.minicaml.compiler.types.modules.ModuleShape;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.OpaqueShape;
import org.minicaml.compiler.types.modules.Signature;

/**
 * Checks {@code S with type t = u} and its kin. The signature is a new copy that nothing else
 * refers to, so its types are given their equations in place. With {@code :=} a type stops being a
 * member, and lives on as an abbreviation in the members that mention it.
 */
final class WithConstraints {
  private static final String MISMATCH = "This constraint does not agree with the signature";

  private final Context context;
  private final Binder root;

  WithConstraints(Context context) {
    this.context = context;
    this.root = new Binder(context.binder);
  }

  ModuleShape elaborate(ModuleType.With with) {
    ModuleShape shape = new ModuleTypes(context).elaborate(with.type(), root);
    for (WithConstraint constraint : with.constraints()) {
      context.place = constraint.span();
      try {
        shape =
            switch (constraint.kind()) {
              case OF_TYPE -> type(shape, (WithConstraint.OfType) constraint);
              case OF_MODULE -> module(shape, (WithConstraint.OfModule) constraint);
              case OF_MODULE_TYPE -> moduleType(shape, (WithConstraint.OfModuleType) constraint);
            };
      } catch (ModuleMismatch mismatch) {
        throw new ModuleExpressions(context).mismatch(constraint.span(), MISMATCH, mismatch);
      }
    }
    return shape;
  }

  private ModuleShape type(ModuleShape shape, WithConstraint.OfType constraint) {
    TypeConstructor declared =
        ((Member.OfType) find(shape, Namespace.TYPE, constraint.name())).type();
    TypeConstructor given = new TypeDeclarations(context).detached(constraint.declaration());
    TypeConstructor compared = given;
    if (declared.shape() != TypeConstructor.Shape.ABSTRACT
        && context.head(given.generic()) instanceof Type.Named original
        && original.key().subList(1, 1 + original.parts().size()).equals(given.parameters())) {
      compared = original.constructor();
    }
    boolean owned = declared.binder().isWithin(root);
    Type before = declared.manifest();
    DeclarationMatcher matcher = new DeclarationMatcher(context.unifier, context.level);
    String difference =
        given.arity() == declared.arity() ? null : matcher.difference(given, declared);
    if (difference == null && (!owned || before != null)) {
      difference =
          owned ? matcher.difference(compared, declared) : matcher.difference(declared, given);
    }
    if (difference == null && owned) {
      equate(declared, given);
      difference = matcher.difference(compared, declared);
      declared.defineVariances(given.variances());
    }
    if (difference != null) {
      throw new CompileException(constraint.span(), MISMATCH + "\n" + difference);
    }
    return constraint.destructive()
        ? replace(shape, Namespace.TYPE, constraint.name(), 0, null)
        : shape;
  }

  /** Makes a type of the signature stand for what {@code given} does. */
  private void equate(TypeConstructor declared, TypeConstructor given) {
    requireVariances(declared, given);
    declared.defineManifest(new Type.Named(given, declared.parameters()).expand());
    if (declared.shape() == TypeConstructor.Shape.ABSTRACT) {
      declared.definePrivate(given.isPrivate());
    }
  }

  private void requireVariances(TypeConstructor declared, TypeConstructor given) {
    boolean marked =
        declared.shape() == TypeConstructor.Shape.ABSTRACT && declared.manifest() == null;
    for (int i = 0; marked && i < declared.arity(); i++) {
      if (!given.variances().get(i).satisfies(declared.variances().get(i))) {
        throw new CompileException(context.place, MISMATCH + "\nTheir variances do not agree.");
      }
    }
  }

  private ModuleShape module(ModuleShape shape, WithConstraint.OfModule constraint)
      throws ModuleMismatch {
    Member.OfModule declared = (Member.OfModule) find(shape, Namespace.MODULE, constraint.name());
    ModuleShape given = new ModuleExpressions(context).path(constraint.module()).shape();
    equate(declared.shape(), given, 0);
    context.modules.match(given, declared.shape(), new Binder(root), context.level);
    // It has the types of the given module, but is not that module.
    ModuleShape alike = context.modules.twin(given, root, context.level);
    return replace(
        shape,
        Namespace.MODULE,
        constraint.name(),
        0,
        constraint.destructive() ? null : new Member.OfModule(declared.name(), alike, false));
  }

  /** Makes each abstract type of a module in the signature stand for its namesake in another. */
  private void equate(ModuleShape declared, ModuleShape given, int depth) {
    if (!(declared instanceof Signature wanted && given instanceof Signature offered)) {
      return;
    }
    for (Member member : wanted.members()) {
      context.effort.step();
      Member namesake = offered.find(member.namespace(), member.name());
      if (member instanceof Member.OfType mine && namesake instanceof Member.OfType theirs) {
        TypeConstructor type = mine.type();
        if (type.binder().isWithin(root)
            && type.manifest() == null
            && type.arity() == theirs.type().arity()) {
          requireVariances(type, theirs.type());
          type.defineManifest(new Type.Named(theirs.type(), type.parameters()));
        }
      } else if (member instanceof Member.OfModule mine
          && namesake instanceof Member.OfModule theirs) {
        equate(mine.shape(), theirs.shape(), TooComplex.deeper(depth));
      }
    }
  }

  private ModuleShape moduleType(ModuleShape shape, WithConstraint.OfModuleType constraint)
      throws ModuleMismatch {
    Member.OfModuleType declared =
        (Member.OfModuleType) find(shape, Namespace.MODULE_TYPE, constraint.name());
    Member.OfModuleType given =
        new ModuleTypes(context).definition(declared.name(), constraint.type());
    ModuleShape defined = shape;
    if (declared.isAbstract()) {
      defined = context.modules.define(shape, root, (OpaqueShape) declared.shape(), given);
    } else {
      context.modules.matchBothWays(given, declared, context.level);
    }
    return constraint.destructive()
        ? replace(defined, Namespace.MODULE_TYPE, constraint.name(), 0, null)
        : defined;
  }

  private Member find(ModuleShape shape, Namespace namespace, LongName name) {
    ModuleShape at = shape;
    for (String module : name.modules()) {
      at = ((Member.OfModule) member(at, Namespace.MODULE, module, name.span())).shape();
    }
    return member(at, namespace, name.name(), name.span());
  }

  private static Member member(ModuleShape shape, Namespace namespace, String name, Span span) {
    if (!(shape instanceof Signature signature)) {
      throw new CompileException(span, "Only a signature can be constrained by with");
    }
    Member member = signature.find(namespace, name);
    if (member == null) {
      throw Context.error(
          span,
          "The signature has no " + namespace.noun() + " " + name + " to constrain",
          Spelling.hints(name, signature.names(namespace)));
    }
    return member;
  }

  /**
   * Returns a signature with one member replaced or dropped, {@code depth} modules into its name.
   */
  private ModuleShape replace(
      ModuleShape shape,
      Namespace namespace,
      LongName name,
      int depth,
      @Nullable Member replacement) {
    boolean last = depth == name.modules().size();
    Member old =
        last
            ? member(shape, namespace, name.name(), name.span())
            : member(shape, Namespace.MODULE, name.modules().get(depth), name.span());
    Member substitute =
        last
            ? replacement
            : new Member.OfModule(
                old.name(),
                replace(((Member.OfModule) old).shape(), namespace, name, depth + 1, replacement),
                false);
    List<Member> members = new ArrayList<>(((Signature) shape).members());
    context.effort.allocate(members.size());
    int index = members.indexOf(old);
    members.remove(index);
    if (substitute != null) {
      members.add(index, substitute);
    }
    return ((Signature) shape).with(members, root, context.level);
  }
}
