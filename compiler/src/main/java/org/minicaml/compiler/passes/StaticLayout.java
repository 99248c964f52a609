package org.minicaml.compiler.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Static;
import org.minicaml.compiler.anf.VarMap;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Statics;

/** Lays out the constant objects that a program's code names, and all that they reach. */
final class StaticLayout {
  private final VarMap<Integer> functions;
  private final Poller poller;
  private final Statics.Builder image = new Statics.Builder();
  private final Map<Static, Long> references = new HashMap<>();
  private final Map<Static, Integer> numbers = new HashMap<>();
  private final List<Long> table = new ArrayList<>();

  StaticLayout(VarMap<Integer> functions, Poller poller) {
    this.poller = poller;
    this.functions = functions;
  }

  /** Returns the number by which code finds an object. */
  int number(Static object) {
    Integer number = numbers.get(object);
    if (number == null) {
      number = table.size();
      numbers.put(object, number);
      table.add(place(object));
    }
    return number;
  }

  /** Places fields before their object, without recursion: a constant list may be long. */
  private long place(Static root) {
    Deque<Static> work = new ArrayDeque<>(List.of(root));
    while (!work.isEmpty()) {
      Static object = work.element();
      int waiting = work.size();
      for (Atom field : object.fields()) {
        poller.step();
        if (field instanceof Static inner && !references.containsKey(inner)) {
          work.push(inner);
        }
      }
      if (work.size() == waiting && !references.containsKey(work.pop())) {
        long[] words = new long[object.fields().size()];
        for (int i = 0; i < words.length; i++) {
          poller.step();
          words[i] = word(object.fields().get(i));
        }
        references.put(object, image.add(object.header(), words));
      }
    }
    return word(root);
  }

  private long word(Atom atom) {
    if (atom instanceof Atom.Code code) {
      return Layout.code(functions.require(code.function()), code.arity());
    }
    return atom instanceof Atom.Constant constant
        ? constant.bits()
        : Objects.requireNonNull(references.get(atom));
  }

  Statics finish() {
    return image.build(table);
  }
}
