package org.minicaml.compiler.types.modules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Effort;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.Unifier;

/**
 * The operations on module types, for one check.
 *
 * <p>Types are told apart by identity, as in the Definition of Standard ML, and not by paths. What
 * makes functors applicative as in OCaml (Leroy, 1995) is that their applications are remembered.
 */
public final class Modules {
  /** How deep modules may nest, which functors can multiply beyond what the source shows. */
  public static final int MAX_DEPTH = 100;

  private final Effort effort;
  private final Unifier unifier;
  private final Map<List<ModuleShape>, Application> applications = new LinkedHashMap<>();
  private int depth;
  private boolean ignoresLabels;

  public Modules(Effort effort, Unifier unifier) {
    this.effort = effort;
    this.unifier = unifier;
  }

  /** Returns a module of a module type, with new types that {@code owner} owns. */
  public ModuleShape instantiate(Member.OfModuleType type, Binder owner, int scope) {
    return new Substitution(this, type.binder(), owner, scope).shape(type.shape());
  }

  /** Returns {@code module type of module}: the types that it declares itself are made anew. */
  public ModuleShape typeOf(ModuleShape module, Binder owner, int scope) {
    Substitution copy = new Substitution(this, new Binder(owner), owner, scope);
    copy.adopt(module);
    return copy.shape(module);
  }

  /** Returns another module with the same members and the same types. */
  public ModuleShape twin(ModuleShape module, Binder owner, int scope) {
    if (!(module instanceof Signature signature)) {
      return module;
    }
    effort.allocate(signature.size());
    List<Member> members = new ArrayList<>();
    for (Member member : signature.members()) {
      members.add(member instanceof Member.Value value ? value.declaredAs(value.type()) : member);
    }
    return new Signature(owner, scope, members);
  }

  /** Returns a copy of what {@code root} owns in a module, with an abstract module type defined. */
  public ModuleShape define(
      ModuleShape module, Binder root, OpaqueShape opaque, Member.OfModuleType definition) {
    Substitution copy = new Substitution(this, root, root, module.scope());
    copy.define(opaque, definition);
    return copy.shape(module);
  }

  /** Applies a functor to a module that matches its parameter, or to nothing, making new types. */
  public ModuleShape applyOnce(
      FunctorShape functor, @Nullable ModuleShape argument, Binder owner, int scope) {
    Substitution substitution = new Substitution(this, functor.inner(), owner, scope);
    if (argument != null && functor.parameter() != null) {
      substitution.pair(functor.parameter(), argument, functor.inner());
    }
    return substitution.shape(functor.result());
  }

  /** Applies a functor to a named module that matches its parameter. The same two give the same. */
  public ModuleShape apply(FunctorShape functor, ModuleShape argument, Binder current) {
    return application(functor, argument, current).result();
  }

  /** Checks that a module has all that the parameter of a functor asks for. */
  public void matchParameter(FunctorShape functor, ModuleShape argument, int level)
      throws ModuleMismatch {
    match(argument, requireNonNull(functor.parameter()), functor.inner(), level);
  }

  /**
   * Checks that a module has all that {@code wanted}, whose own types {@code root} owns, asks for.
   */
  public void match(ModuleShape actual, ModuleShape wanted, Binder root, int level)
      throws ModuleMismatch {
    new SignatureMatcher(this, root, level).match(actual, wanted);
  }

  /**
   * Lets the labels of parameters differ from now on, as they do in the library's Labels modules.
   */
  public void ignoreLabels() {
    ignoresLabels = true;
  }

  boolean ignoresLabels() {
    return ignoresLabels;
  }

  /** Checks that two module types ask for the same. */
  public void matchBothWays(Member.OfModuleType first, Member.OfModuleType second, int level)
      throws ModuleMismatch {
    Binder left = new Binder(first.binder().parent());
    Binder right = new Binder(second.binder().parent());
    ModuleShape leftShape = instantiate(first, left, level);
    ModuleShape rightShape = instantiate(second, right, level);
    match(leftShape, rightShape, right, level);
    match(rightShape, leftShape, left, level);
  }

  Application application(FunctorShape functor, ModuleShape argument, Binder current) {
    List<ModuleShape> key = List.of(functor, argument);
    Application known = applications.get(key);
    if (known == null) {
      known =
          new Application(
              current.innermostHolding(functor.binder(), argument.binder()), functor, argument);
      int scope = Math.max(Type.GLOBAL, Math.max(functor.scope(), argument.scope()));
      known.finish(applyOnce(functor, argument, known, scope));
      applications.put(key, known);
    }
    return known;
  }

  Collection<Application> applications() {
    return applications.values();
  }

  Effort effort() {
    return effort;
  }

  Unifier unifier() {
    return unifier;
  }

  /** Counts a step into a module. An error ends the check, so it need not be undone. */
  void enter() {
    effort.allocate(1);
    if (++depth > MAX_DEPTH) {
      throw new TooComplex(
          "Modules here are nested more deeply than the limit of " + MAX_DEPTH + " levels");
    }
  }

  void leave() {
    depth--;
  }
}
