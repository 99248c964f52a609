package org.minicaml.compiler.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.runtime.program.Site;

/**
 * Turns each definition that outlives its script into one value. A module becomes a block with the
 * slots of its signature, which the host can read too.
 */
final class Storage {
  /** Later scripts recurse on the nesting, whatever stack they have. */
  private static final int MAX_NESTING = 50;

  /** The term for the value to store, and the way back from it. */
  record Stored(Lambda term, Linkage linkage) {}

  private final Context context;
  private final Span span;
  private final Site site;
  private int nesting;

  Storage(Context context, Span span) {
    this.context = context;
    this.span = span;
    this.site = context.site(span);
  }

  /** Returns the linkage of a definition that has a slot. Only a module's is not evident. */
  static Linkage linkageOf(Definition definition) {
    if (definition.member() instanceof Member.Value value) {
      return new Linkage.Value(Shape.kindOf(value.type()));
    }
    return definition.member() instanceof Member.OfConstructor
        ? new Linkage.ExceptionName()
        : (Linkage) requireNonNull(definition.linkage());
  }

  /** Stores what a signature shows of a binding. */
  Stored store(Binding binding, Member member) {
    if (member instanceof Member.Value value) {
      Lambda term =
          binding instanceof Binding.External external
              ? new ExternalCall(external, value.type(), span, context.links(), site)
                  .asFunction(site)
              : context.links().use((Binding.Value) binding);
      return new Stored(term, new Linkage.Value(Shape.kindOf(value.type())));
    }
    if (!(member instanceof Member.OfModule module
        && module.shape() instanceof Signature signature)) {
      return store(binding);
    }
    enter(signature.slots().size());
    List<Binding.Key> keys = new ArrayList<>();
    List<Stored> slots = new ArrayList<>();
    for (Member slot : signature.slots()) {
      Binding.Key key = new Binding.Key(slot.namespace(), slot.name());
      keys.add(key);
      slots.add(store(Modules.member(binding, key, context.effort().poller()), slot));
    }
    nesting--;
    return new Stored(block(slots), new Linkage.Structure(keys, linkages(slots)));
  }

  private Stored store(Binding binding) {
    if (binding instanceof Binding.Value value && !(value.item() instanceof Item.Global)) {
      return new Stored(context.links().use(value), new Linkage.Value(Terms.kindOf(value.term())));
    }
    if (binding instanceof Binding.ExceptionName exception) {
      return new Stored(
          Exceptions.make(exception, List.of(), false, site), new Linkage.ExceptionName());
    }
    if (binding instanceof Binding.Structure structure) {
      List<Stored> members = storeAll(structure.members().values());
      return new Stored(
          block(members),
          new Linkage.Structure(List.copyOf(structure.members().keySet()), linkages(members)));
    }
    if (binding instanceof Binding.Functor functor && !functor.global()) {
      List<Stored> captured = storeAll(functor.around().own().values());
      return new Stored(
          block(captured),
          new Linkage.Functor(
              functor.code(),
              functor.path(),
              List.copyOf(functor.around().own().keySet()),
              linkages(captured)));
    }
    return new Stored(block(List.of()), new Linkage.Fixed(binding));
  }

  private List<Stored> storeAll(Collection<Binding> bindings) {
    enter(bindings.size());
    List<Stored> stored = new ArrayList<>();
    for (Binding binding : bindings) {
      stored.add(store(binding));
    }
    nesting--;
    return stored;
  }

  private void enter(int members) {
    context.effort().spend(1 + members, span);
    if (++nesting > MAX_NESTING) {
      throw new CompileException(
          span,
          "The modules that this script leaves defined are nested more deeply than the limit of "
              + MAX_NESTING
              + " levels");
    }
  }

  private Lambda block(List<Stored> parts) {
    List<Lambda> fields = new ArrayList<>();
    for (Stored part : parts) {
      fields.add(part.term());
    }
    return new Lambda.Block(0, false, fields, site);
  }

  private static List<Linkage> linkages(List<Stored> parts) {
    List<Linkage> linkages = new ArrayList<>();
    for (Stored part : parts) {
      linkages.add(part.linkage());
    }
    return List.copyOf(linkages);
  }
}
