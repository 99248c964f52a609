package org.minicaml.compiler.library;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.CheckedUnit;
import org.minicaml.compiler.types.TypeChecker;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.TypedModule;

/**
 * The library as the type checker sees it. A module's interface is read when a script names the
 * module, and its implementation when the script needs some of its code. That the two agree is left
 * to the tests.
 *
 * <p>No lock is taken: threads that race check a file each, and all go on with the first result.
 */
public final class StandardLibrary implements Library {
  /** The public modules. */
  public static final Library FOR_SCRIPTS = new StandardLibrary(false);

  /** The public and the internal modules. */
  public static final Library FOR_ITSELF = new StandardLibrary(true);

  private static final Map<String, Signature> SIGNATURES = new ConcurrentHashMap<>();
  private static final Map<String, CheckedUnit> IMPLEMENTATIONS = new ConcurrentHashMap<>();

  private final boolean showsInternal;

  private StandardLibrary(boolean showsInternal) {
    this.showsInternal = showsInternal;
  }

  @Override
  public @Nullable Signature signature(String module) {
    if (!showsInternal && !Catalog.PUBLIC.contains(module)) {
      return null;
    }
    Signature known = SIGNATURES.get(module);
    if (known != null) {
      return known;
    }
    Source source = Catalog.interfaceOf(module);
    if (source != null) {
      return publish(
          SIGNATURES,
          module,
          TypeChecker.checkInterface(module, Parser.parseInterface(source), FOR_ITSELF));
    }
    CheckedUnit unit = checked(module);
    return unit == null ? null : publish(SIGNATURES, module, unit.signature());
  }

  @Override
  public Collection<String> modules() {
    return Catalog.PUBLIC;
  }

  /** Returns the code of a module that exists. */
  public static TypedModule.Structure implementation(String module) {
    return requireNonNull(checked(module), module).structure();
  }

  private static @Nullable CheckedUnit checked(String module) {
    CheckedUnit known = IMPLEMENTATIONS.get(module);
    if (known != null) {
      return known;
    }
    Source source = Catalog.implementationOf(module);
    if (source == null) {
      return null;
    }
    return publish(
        IMPLEMENTATIONS,
        module,
        TypeChecker.checkUnit(module, Parser.parseImplementation(source), null, false, FOR_ITSELF));
  }

  private static <T> T publish(Map<String, T> table, String module, T made) {
    T first = table.putIfAbsent(module, made);
    return first != null ? first : made;
  }
}
