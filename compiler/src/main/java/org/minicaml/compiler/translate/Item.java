package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.types.tree.TypedStep;

/** A {@code let} of the library, whose variables are declared and whose code is made on demand. */
abstract sealed class Item {
  final TypedStep step;
  final Context context;

  private Item(TypedStep step, Context context) {
    this.step = step;
    this.context = context;
  }

  /** Notes that a program uses one of the variables. */
  abstract void use(Links links);

  /** An item at the top level of a module. Every compilation shares it. */
  static final class Global extends Item {
    /** The definitions of an item, and the items that they mention. */
    record Code(List<Definition> definitions, List<Global> needs) {}

    private volatile @Nullable Code code;

    Global(TypedStep step, Context context) {
      super(step, context);
    }

    @Override
    void use(Links links) {
      links.require(this);
    }

    /** Threads that race here make equivalent code for the same variables. */
    Code code(Poller poller) {
      Code known = code;
      if (known == null) {
        Context own = context.forGlobalItem(poller);
        List<Definition> definitions = new ArrayList<>();
        Steps.define(step, true, own, definitions);
        known = new Code(definitions, own.links().required());
        code = known;
      }
      return known;
    }
  }

  /** A function in a functor that a script applies. It has a place among the script's code. */
  static final class Local extends Item {
    private final List<Definition> place;
    private boolean used;

    Local(TypedStep step, Context context, List<Definition> place) {
      super(step, context);
      this.place = place;
    }

    @Override
    void use(Links links) {
      if (!used) {
        used = true;
        Steps.define(step, true, context, place);
      }
    }
  }
}
