package org.minicaml.compiler.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.runtime.program.Site;

/** The items of the library that some code uses. */
final class Links {
  private final Set<Item.Global> required = new LinkedHashSet<>();
  private final Poller poller;
  private boolean runsAtExit;

  Links(Poller poller) {
    this.poller = poller;
  }

  /** Returns the term for a value, and notes its use. */
  Lambda use(Binding.Value value) {
    if (value.item() != null) {
      value.item().use(this);
    }
    return value.term();
  }

  /** Returns a value of the library, which must not be an {@code external}. */
  Lambda value(String module, String name) {
    return use((Binding.Value) member(module, name));
  }

  Lambda call(String module, String function, ValueKind result, Site site, Lambda... arguments) {
    if (member(module, function) instanceof Binding.External external) {
      return new ExternalCall(external, external.type(), Span.NONE, this, site)
          .call(List.of(arguments));
    }
    return new Lambda.Apply(value(module, function), List.of(arguments), result, site);
  }

  private Binding member(String module, String name) {
    return Units.member(module, new Binding.Key(Namespace.VALUE, name), poller);
  }

  void require(Item.Global item) {
    required.add(item);
  }

  List<Item.Global> required() {
    return List.copyOf(required);
  }

  /** Returns whether a use of {@code at_exit} has been seen. */
  boolean runsAtExit() {
    return runsAtExit;
  }

  void noteAtExit() {
    runsAtExit = true;
  }

  /** Returns the definitions of all the items that are reached, each after those that it needs. */
  List<Definition> definitions() {
    List<Definition> definitions = new ArrayList<>();
    Set<Item.Global> seen = new HashSet<>();
    Deque<Item.Global.Code> unfinished = new ArrayDeque<>();
    Deque<Iterator<Item.Global>> needs = new ArrayDeque<>();
    needs.push(required.iterator());
    while (!unfinished.isEmpty() || needs.element().hasNext()) {
      if (!needs.element().hasNext()) {
        needs.pop();
        definitions.addAll(unfinished.pop().definitions());
        continue;
      }
      Item.Global item = needs.element().next();
      if (seen.add(item)) {
        Item.Global.Code code = item.code(poller);
        unfinished.push(code);
        needs.push(code.needs().iterator());
      }
    }
    return definitions;
  }
}
