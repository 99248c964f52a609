package org.minicaml.engine.tool;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.library.StandardLibrary;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.engine.compile.Scope;

/** Finds the names that a prefix such as {@code List.ma} can go on to. */
final class Completions {
  private static final String OPENED_MODULE = "Stdlib";
  private static final Library LIBRARY = StandardLibrary.FOR_SCRIPTS;

  private Completions() {}

  static List<String> of(String prefix, Scope scope) {
    String path = prefix.substring(0, prefix.lastIndexOf('.') + 1);
    Signature module = path.isEmpty() ? LIBRARY.signature(OPENED_MODULE) : module(path, scope);
    Set<String> names = new TreeSet<>();
    for (Namespace namespace : Namespace.values()) {
      if (module != null) {
        names.addAll(module.names(namespace));
      }
      if (path.isEmpty()) {
        names.addAll(scope.definitions().names(namespace));
      }
    }
    if (path.isEmpty()) {
      names.addAll(LIBRARY.modules());
    }
    return names.stream()
        .filter(name -> Character.isLetter(name.charAt(0)))
        .map(name -> path + name)
        .filter(name -> name.startsWith(prefix))
        .toList();
  }

  private static @Nullable Signature module(String path, Scope scope) {
    String[] steps = path.split("\\.", -1);
    Definition defined = scope.definitions().definition(steps[0]);
    Signature module =
        defined == null ? LIBRARY.signature(steps[0]) : signatureOf(defined.member());
    for (int i = 1; module != null && i < steps.length - 1; i++) {
      module = signatureOf(module.find(Namespace.MODULE, steps[i]));
    }
    return module;
  }

  private static @Nullable Signature signatureOf(@Nullable Member member) {
    return member instanceof Member.OfModule module && module.shape() instanceof Signature members
        ? members
        : null;
  }
}
