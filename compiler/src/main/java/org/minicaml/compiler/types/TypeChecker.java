package org.minicaml.compiler.types;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.types.check.Check;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Signature;

/**
 * Checks scripts and the library. Each method throws a {@code CompileException} at the first error.
 */
public final class TypeChecker {
  private static final Runnable NO_DEADLINE =
      new Runnable() {
        @Override
        public void run() {}
      };

  private TypeChecker() {}

  /** Checks a script. It runs {@code poll} now and then, which may throw to stop the check. */
  public static CheckedScript checkScript(
      List<StructureItem> items, Library library, Host host, Runnable poll) {
    Check check = new Check(null, library, host, poll);
    try {
      return check.script(items);
    } catch (TooComplex limit) {
      throw check.locate(limit);
    }
  }

  /** Checks the interface of the library module {@code name}. Threads may share the result. */
  public static Signature checkInterface(String name, List<SignatureItem> items, Library library) {
    return new Check(name, library, Host.CLOSED, NO_DEADLINE).signature(name, items);
  }

  /** Checks the library module {@code name}, against its interface if it is given. */
  public static CheckedUnit checkUnit(
      String name,
      List<StructureItem> items,
      @Nullable Signature declared,
      boolean ignoreLabels,
      Library library) {
    return new Check(name, library, Host.CLOSED, NO_DEADLINE)
        .unit(name, items, declared, ignoreLabels);
  }
}
