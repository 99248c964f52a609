package org.minicaml.compiler.translate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.minicaml.compiler.library.StandardLibrary;
import org.minicaml.compiler.poll.Poller;

/**
 * The structures of the library's modules, each made when a member is first needed. No lock is
 * taken: threads that race make one each, and all go on with the first to be published.
 */
final class Units {
  private static final Map<String, Binding.Structure> STRUCTURES = new ConcurrentHashMap<>();

  private Units() {}

  static Binding.Structure structure(String module, Poller poller) {
    Binding.Structure known = STRUCTURES.get(module);
    if (known != null) {
      return known;
    }
    Binding.Structure made =
        Modules.structure(
            StandardLibrary.implementation(module, poller), Context.ofUnit(module), new Sequence());
    known = STRUCTURES.putIfAbsent(module, made);
    return known != null ? known : made;
  }

  static Binding member(String module, Binding.Key key, Poller poller) {
    return Modules.member(structure(module, poller), key, poller);
  }
}
