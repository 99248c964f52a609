package org.minicaml.compiler.types.modules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Rewriter;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/**
 * Copies a module type. The types that were {@linkplain #pair paired} with others are replaced by
 * those, and the others that the root binder owns are made anew. The rest is shared.
 */
final class Substitution extends Rewriter {
  private final Modules modules;
  private final Binder root;
  private final Binder target;
  private final int scope;
  private final Set<Object> adopted = new HashSet<>();
  private final Map<TypeConstructor, TypeConstructor> paired = new HashMap<>();
  private final Map<ModuleShape, ModuleShape> pairedModules = new HashMap<>();
  private final Map<TypeConstructor, Member.OfModuleType> pairedModuleTypes = new HashMap<>();
  private final Map<TypeConstructor, TypeConstructor> copiedTypes = new HashMap<>();
  private final Map<ModuleShape, ModuleShape> copiedModules = new HashMap<>();
  private final Map<Binder, Binder> copiedBinders = new HashMap<>();
  private final Deque<TypeConstructor> undefined = new ArrayDeque<>();

  Substitution(Modules modules, Binder root, Binder target, int scope) {
    super(modules.effort());
    this.modules = modules;
    this.root = root;
    this.target = target;
    this.scope = scope;
  }

  /** Replaces what {@code owner} owns in {@code formal} by what has its name in {@code actual}. */
  void pair(ModuleShape formal, ModuleShape actual, Binder owner) {
    if (!formal.binder().isWithin(owner) || pairedModules.putIfAbsent(formal, actual) != null) {
      return;
    }
    if (formal instanceof Signature wanted && actual instanceof Signature given) {
      modules.enter();
      for (Member member : wanted.members()) {
        modules.effort().step();
        pair(member, given.find(member.namespace(), member.name()), owner);
      }
      modules.leave();
    }
  }

  private void pair(Member formal, @Nullable Member actual, Binder owner) {
    if (formal instanceof Member.OfType wanted && actual instanceof Member.OfType given) {
      if (wanted.type().binder().isWithin(owner) && wanted.type().arity() == given.type().arity()) {
        paired.putIfAbsent(wanted.type(), given.type());
      }
    } else if (formal instanceof Member.OfModule wanted
        && actual instanceof Member.OfModule given) {
      if (!wanted.alias()) {
        pair(wanted.shape(), given.shape(), owner);
      }
    } else if (formal instanceof Member.OfModuleType wanted
        && wanted.isAbstract()
        && actual instanceof Member.OfModuleType given) {
      define((OpaqueShape) wanted.shape(), given);
    }
  }

  /** Replaces an abstract module type. */
  void define(OpaqueShape opaque, Member.OfModuleType definition) {
    pairedModuleTypes.put(opaque.identity(), definition);
  }

  /** Treats a module, and what it declares itself, as if the root owned them. */
  void adopt(ModuleShape module) {
    if (!adopted.add(module)) {
      return;
    }
    modules.enter();
    if (module instanceof FunctorShape functor) {
      adopted.add(functor.inner());
    } else if (module instanceof Signature signature) {
      for (Member member : signature.members()) {
        if (member instanceof Member.OfType declared
            && declared.type().isPlacedIn(signature.qualifier())) {
          adopted.add(declared.type());
        } else if (member instanceof Member.OfModule inner && !inner.alias()) {
          adopt(inner.shape());
        } else if (member instanceof Member.OfModuleType type) {
          adopted.add(type.binder());
        }
      }
    }
    modules.leave();
  }

  /** Returns the module that stands for another: the one paired with it, or else its copy. */
  ModuleShape counterpart(ModuleShape module) {
    binder(module.binder());
    ModuleShape actual = pairedModules.get(module);
    return actual != null ? actual : shape(module);
  }

  /** Rewrites a type, and defines the new constructors in it. */
  Type finished(Type type) {
    Type copy = type(type);
    defineCopies();
    return copy;
  }

  /** Returns a type's declaration with the substitution applied inside, as a new type. */
  TypeConstructor declaration(TypeConstructor original) {
    TypeConstructor copy = original.blankCopy(target, scope);
    copy.defineLike(original, this);
    defineCopies();
    return copy;
  }

  ModuleShape shape(ModuleShape original) {
    if (!adopted.contains(original) && !owns(original.binder())) {
      return original;
    }
    ModuleShape copy = copiedModules.get(original);
    if (copy == null) {
      modules.enter();
      copy = copy(original, binder(original.binder()));
      copiedModules.put(original, copy);
      modules.leave();
    }
    return copy;
  }

  Member member(Member original) {
    modules.effort().allocate(1);
    Member copy = original;
    if (original instanceof Member.Value value) {
      copy = value.declaredAs(type(value.type()));
    } else if (original instanceof Member.OfType declared) {
      copy = new Member.OfType(declared.name(), declared(declared.type()));
    } else if (original instanceof Member.OfConstructor exception) {
      copy =
          new Member.OfConstructor(
              exception
                  .constructor()
                  .withArguments(Predefined.EXN, types(exception.constructor().arguments())));
    } else if (original instanceof Member.OfModule module) {
      copy = new Member.OfModule(module.name(), shape(module.shape()), module.alias());
    } else if (original instanceof Member.OfModuleType type) {
      copy = moduleType(type);
    }
    defineCopies();
    return copy;
  }

  @Override
  protected boolean replaces(TypeConstructor constructor) {
    return owns(constructor.binder()) || adopted.contains(constructor);
  }

  @Override
  protected Type replace(TypeConstructor constructor, List<Type> arguments) {
    return new Type.Named(constructor(constructor), arguments);
  }

  private boolean owns(Binder binder) {
    if (binder.isWithin(root)) {
      return true;
    }
    for (Binder at = binder; !adopted.isEmpty() && at != Binder.TOP; at = at.parent()) {
      if (adopted.contains(at)) {
        return true;
      }
    }
    return false;
  }

  private Binder binder(Binder original) {
    if (original == root || !owns(original)) {
      return target;
    }
    Binder copy = copiedBinders.get(original);
    if (copy == null) {
      modules.effort().allocate(1);
      Binder parent = binder(original.parent());
      copy =
          original instanceof Application application
              ? applyAgain(application, parent)
              : original.copyInto(parent);
      copiedBinders.put(original, copy);
    }
    return copy;
  }

  /** Makes {@code F(X).t} into {@code F(M).t}, where {@code M} stands for {@code X}. */
  private Binder applyAgain(Application original, Binder parent) {
    modules.enter();
    Binder owner = new Binder(parent);
    if (counterpart(original.functor()) instanceof FunctorShape functor) {
      Application again = modules.application(functor, counterpart(original.argument()), parent);
      pair(original.result(), again.result(), original);
    }
    modules.leave();
    return owner;
  }

  private TypeConstructor constructor(TypeConstructor original) {
    if (!replaces(original)) {
      return original;
    }
    Binder owner = binder(original.binder());
    TypeConstructor known = paired.getOrDefault(original, copiedTypes.get(original));
    if (known == null) {
      modules.effort().allocate(original.size());
      known = original.blankCopy(owner, scope);
      copiedTypes.put(original, known);
      undefined.add(original);
    }
    return known;
  }

  /** A member that is paired keeps its own declaration, which may say less than its partner's. */
  private TypeConstructor declared(TypeConstructor original) {
    TypeConstructor actual = constructor(original);
    if (!paired.containsKey(original)) {
      return actual;
    }
    modules.effort().allocate(original.size());
    TypeConstructor alias = original.blankCopy(binder(original.binder()), scope);
    alias.defineLike(original, this);
    alias.defineManifest(new Type.Named(actual, alias.parameters()));
    alias.definePrivate(original.isPrivate() && original.shape() != TypeConstructor.Shape.ABSTRACT);
    alias.defineVariances(actual.variances());
    return alias;
  }

  /** Types may refer to each other in chains of any length, so they are defined from a queue. */
  private void defineCopies() {
    while (!undefined.isEmpty()) {
      TypeConstructor original = undefined.remove();
      requireNonNull(copiedTypes.get(original)).defineLike(original, this);
    }
  }

  private ModuleShape copy(ModuleShape original, Binder owner) {
    if (original instanceof Signature signature) {
      List<Member> members = new ArrayList<>();
      for (Member member : signature.members()) {
        members.add(member(member));
      }
      return new Signature(owner, scope, members);
    }
    if (original instanceof FunctorShape functor) {
      ModuleShape parameter = functor.parameter() == null ? null : shape(functor.parameter());
      if (parameter != null) {
        parameter.name(requireNonNull(functor.parameter()).qualifier().name());
      }
      return new FunctorShape(binder(functor.body()), scope, parameter, shape(functor.result()));
    }
    TypeConstructor identity = ((OpaqueShape) original).identity();
    Member.OfModuleType definition = pairedModuleTypes.get(identity);
    return definition == null
        ? new OpaqueShape(owner, scope, constructor(identity))
        : modules.instantiate(definition, owner, scope);
  }

  private Member moduleType(Member.OfModuleType type) {
    if (!owns(type.binder())) {
      return type;
    }
    boolean defined =
        type.isAbstract() && pairedModuleTypes.containsKey(((OpaqueShape) type.shape()).identity());
    return new Member.OfModuleType(
        type.name(), binder(type.binder()), shape(type.shape()), type.isAbstract() && !defined);
  }
}
