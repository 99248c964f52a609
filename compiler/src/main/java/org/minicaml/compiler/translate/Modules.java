package org.minicaml.compiler.translate;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.types.tree.TypedModule;

/**
 * Evaluates modules while compiling (Elsman, "Static interpretation of modules"). The definitions
 * of a structure join those around it, and what remains of it is a table of names.
 */
final class Modules {
  private Modules() {}

  static Binding translate(TypedModule module, Context context, Sequence out) {
    context.effort().enter(module.span());
    Binding binding =
        switch (module.kind()) {
          case PATH -> context.resolve(((TypedModule.Path) module).address());
          case STRUCTURE -> structure((TypedModule.Structure) module, context, out);
          case FUNCTOR -> functor((TypedModule.Functor) module, context);
          case APPLY -> expand((TypedModule.Apply) module, context, out);
        };
    context.effort().leave();
    return binding;
  }

  static Binding.Structure structure(
      TypedModule.Structure structure, Context context, Sequence out) {
    Steps.translate(structure.steps(), true, context, out);
    context.effort().spend(structure.exports().size(), structure.span());
    Map<Binding.Key, Binding> members = new LinkedHashMap<>();
    for (TypedModule.Export export : structure.exports()) {
      members.put(
          new Binding.Key(export.member().namespace(), export.member().name()),
          context.resolve(export.address()));
    }
    return new Binding.Structure(members);
  }

  static Binding member(Binding module, Binding.Key key, Poller poller) {
    if (module instanceof Binding.Unit unit) {
      return Units.member(unit.name(), key, poller);
    }
    return module instanceof Binding.Structure structure
        ? requireNonNull(structure.members().get(key), key.name())
        : Binding.UNKNOWN;
  }

  /** A trial with no argument finds the body's faults, once, and the names that it captures. */
  private static Binding functor(TypedModule.Functor functor, Context context) {
    if (context.mode() == Context.Mode.UNIT) {
      return new Binding.Functor(functor, context.names(), context.path(), true);
    }
    Environment captured = new Environment();
    Environment names = context.names().capturingInto(captured);
    names.bind(functor.parameter(), Binding.UNKNOWN);
    translate(functor.body(), context.forTrial(names), new Sequence());
    return new Binding.Functor(functor, captured, context.path(), false);
  }

  private static Binding expand(TypedModule.Apply application, Context context, Sequence out) {
    Binding argument =
        application.argument() == null
            ? Binding.UNKNOWN
            : translate(application.argument(), context, out);
    Binding applied = translate(application.functor(), context, out);
    if (context.mode() == Context.Mode.TRIAL) {
      return Binding.UNKNOWN;
    }
    Binding.Functor functor = (Binding.Functor) applied;
    Environment names = functor.around().inner();
    names.bind(functor.code().parameter(), argument);
    return translate(functor.code().body(), context.forExpansion(names, functor.path()), out);
  }
}
