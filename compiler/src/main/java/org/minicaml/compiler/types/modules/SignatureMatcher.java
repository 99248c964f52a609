package org.minicaml.compiler.types.modules;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Instance;
import org.minicaml.compiler.types.core.Mismatch;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/** Checks that a module offers all that a module type asks for, at types as general. */
final class SignatureMatcher {
  private final Modules modules;
  private final Binder root;
  private final int level;

  private final Substitution substitution;
  private final DeclarationMatcher declarations;

  SignatureMatcher(Modules modules, Binder root, int level) {
    this.modules = modules;
    this.root = root;
    this.level = level;

    this.substitution = new Substitution(modules, root, new Binder(root.parent()), level);
    this.declarations = new DeclarationMatcher(modules.unifier(), level);
  }

  void match(ModuleShape actual, ModuleShape wanted) throws ModuleMismatch {
    substitution.pair(wanted, actual, root);
    shape(actual, wanted, "");
  }

  private void shape(ModuleShape actual, ModuleShape wanted, String path) throws ModuleMismatch {
    modules.enter();
    if (wanted instanceof OpaqueShape && substitution.shape(wanted) instanceof OpaqueShape opaque) {
      if (!(actual instanceof OpaqueShape given) || given.identity() != opaque.identity()) {
        throw new ModuleMismatch(
            subject(path) + " does not have the abstract module type " + opaque.identity() + ".");
      }
    } else if (wanted instanceof OpaqueShape) {
      ModuleShape defined = substitution.shape(wanted);
      modules.match(actual, defined, defined.binder(), level);
    } else if (actual instanceof Signature given && wanted instanceof Signature signature) {
      signature(given, signature, path);
    } else if (actual instanceof FunctorShape given && wanted instanceof FunctorShape) {
      functor(given, (FunctorShape) substitution.shape(wanted), path);
    } else {
      throw new ModuleMismatch(
          subject(path)
              + " is "
              + describe(actual)
              + ", but "
              + describe(wanted)
              + " is required.");
    }
    modules.leave();
  }

  private static String subject(String path) {
    return path.isEmpty() ? "It" : "The module " + path.substring(0, path.length() - 1);
  }

  private static String describe(ModuleShape shape) {
    if (shape instanceof FunctorShape functor) {
      return functor.parameter() == null ? "a functor of ()" : "a functor";
    }
    return shape instanceof Signature ? "a structure" : "of an abstract module type";
  }

  private void functor(FunctorShape actual, FunctorShape wanted, String path)
      throws ModuleMismatch {
    ModuleShape argument = wanted.parameter();
    if ((argument == null) != (actual.parameter() == null)) {
      throw new ModuleMismatch(
          subject(path)
              + " is "
              + describe(actual)
              + ", but "
              + describe(wanted)
              + " is required.");
    }
    ModuleShape result;
    if (argument == null) {
      result = modules.applyOnce(actual, null, new Binder(wanted.inner()), level);
    } else {
      try {
        modules.matchParameter(actual, argument, level);
      } catch (ModuleMismatch mismatch) {
        throw new ModuleMismatch(
            subject(path)
                + " asks more of its parameter than the signature allows.\n"
                + mismatch.getMessage());
      }
      result = modules.apply(actual, argument, wanted.inner());
    }
    SignatureMatcher body = new SignatureMatcher(modules, wanted.body(), level);
    body.substitution.pair(wanted.result(), result, wanted.body());
    body.shape(result, wanted.result(), path);
  }

  private void signature(Signature actual, Signature wanted, String path) throws ModuleMismatch {
    for (Member member : wanted.members()) {
      if (find(actual, member) == null) {
        String noun =
            member.namespace() == Namespace.CONSTRUCTOR ? "exception" : member.namespace().noun();
        throw new ModuleMismatch(
            "The "
                + noun
                + " "
                + path
                + member.name()
                + " is required but not provided:\n  "
                + SignaturePrinter.print(member),
            member.name(),
            actual.names(member.namespace()));
      }
    }
    for (Member member : wanted.members()) {
      modules.effort().step();
      member(requireNonNull(find(actual, member)), member, path);
    }
  }

  private static @Nullable Member find(Signature signature, Member like) {
    Member found = null;
    for (Member member : signature.findAll(like.namespace(), like.name())) {
      found = member.hasSlot() == like.hasSlot() ? member : found;
    }
    return found;
  }

  private void member(Member actual, Member wanted, String path) throws ModuleMismatch {
    if (actual instanceof Member.Value given && wanted instanceof Member.Value value) {
      value(given, value, path);
    } else if (actual instanceof Member.OfType given && wanted instanceof Member.OfType type) {
      type(given, type, path);
    } else if (actual instanceof Member.OfConstructor given) {
      Member.OfConstructor exception = (Member.OfConstructor) substitution.member(wanted);
      if (!declarations.sameException(given.constructor(), exception.constructor())) {
        throw differs("exception", path, actual, exception, "");
      }
    } else if (actual instanceof Member.OfModule given
        && wanted instanceof Member.OfModule module) {
      if (!module.alias()) {
        shape(given.shape(), module.shape(), path + module.name() + ".");
      } else if (given.shape() != substitution.counterpart(module.shape())) {
        throw new ModuleMismatch(
            "The module "
                + path
                + module.name()
                + " is not an alias of the module that the signature names.");
      }
    } else if (actual instanceof Member.OfModuleType given
        && wanted instanceof Member.OfModuleType type
        && !type.isAbstract()) {
      try {
        modules.matchBothWays(given, (Member.OfModuleType) substitution.member(type), level);
      } catch (ModuleMismatch mismatch) {
        throw new ModuleMismatch(
            "The module type "
                + path
                + type.name()
                + " is not the one required.\n"
                + mismatch.getMessage());
      }
    }
  }

  private void value(Member.Value actual, Member.Value wanted, String path) throws ModuleMismatch {
    Type required = substitution.finished(wanted.type());
    Instance general = Instance.at(level + 1);
    Instance fixed = Instance.rigidAt(level + 1);
    Type offered = general.copy(actual.type());
    Type needed = fixed.copy(required);
    modules.effort().allocate(general.size() + fixed.size());
    try {
      modules.unifier().unify(comparable(offered), comparable(needed));
    } catch (Mismatch mismatch) {
      String why = "";
      if (mismatch.reason() == Mismatch.Reason.ESCAPE && mismatch.left().isRigid()) {
        why =
            "\nIts type has a variable that cannot be generalised, as that of a call's result does.";
      } else if (mismatch.left().isRigid() || mismatch.right().isRigid()) {
        why = "\nIt is less general than the signature says.";
      }
      throw differs("value", path, actual, new Member.Value(wanted.name(), required, null), why);
    }
    if (wanted.primitive() != null && !wanted.primitive().equals(actual.primitive())) {
      throw new ModuleMismatch(
          "The value "
              + path
              + wanted.name()
              + " is not the external \""
              + wanted.primitive()
              + "\".");
    }
  }

  private Type comparable(Type type) {
    return modules.ignoresLabels()
            && type.resolve() instanceof Type.Arrow arrow
            && !arrow.label().isOptional()
        ? new Type.Arrow(comparable(arrow.parameter()), comparable(arrow.result()))
        : type;
  }

  private void type(Member.OfType actual, Member.OfType wanted, String path) throws ModuleMismatch {
    TypeConstructor required = substitution.declaration(wanted.type());
    if (!wanted.type().binder().isWithin(root)) {
      required.defineManifest(wanted.type().generic());
    }
    String difference = declarations.difference(actual.type(), required);
    if (difference != null) {
      throw differs("type", path, actual, wanted, "\n" + difference);
    }
  }

  private static ModuleMismatch differs(
      String noun, String path, Member actual, Member wanted, String why) {
    return new ModuleMismatch(
        "The "
            + noun
            + " "
            + path
            + actual.name()
            + " is\n  "
            + SignaturePrinter.print(actual)
            + "\nbut the signature requires\n  "
            + SignaturePrinter.print(wanted)
            + why);
  }
}
