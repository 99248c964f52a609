package org.minicaml.compiler.library;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.StructureItem;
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
 * <p>No lock is taken: threads that race check a file each, and all go on with the first result. A
 * file takes milliseconds in a new JVM and a short script can name dozens, so the compilation that
 * reads them polls in between.
 */
public final class StandardLibrary implements Library {
  /** The public modules. */
  public static final Library FOR_SCRIPTS = forScripts(Poller.idle());

  private static final Map<String, Signature> SIGNATURES = new ConcurrentHashMap<>();
  private static final Map<String, CheckedUnit> IMPLEMENTATIONS = new ConcurrentHashMap<>();

  private final boolean showsInternal;
  private final Poller poller;

  private StandardLibrary(boolean showsInternal, Poller poller) {
    this.showsInternal = showsInternal;
    this.poller = poller;
  }

  /** Returns the public modules, for a compilation that can be stopped. */
  public static Library forScripts(Poller poller) {
    return new StandardLibrary(false, poller);
  }

  /** Returns the public and the internal modules. */
  static Library forItself(Poller poller) {
    return new StandardLibrary(true, poller);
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
      poller.poll();
      List<SignatureItem> items = Parser.parseInterface(source);
      poller.poll();
      return publish(
          SIGNATURES, module, TypeChecker.checkInterface(module, items, forItself(poller)));
    }
    CheckedUnit unit = checked(module, poller);
    return unit == null ? null : publish(SIGNATURES, module, unit.signature());
  }

  @Override
  public Collection<String> modules() {
    return Catalog.PUBLIC;
  }

  /** Returns the code of a module that exists. */
  public static TypedModule.Structure implementation(String module, Poller poller) {
    return requireNonNull(checked(module, poller), module).structure();
  }

  private static @Nullable CheckedUnit checked(String module, Poller poller) {
    CheckedUnit known = IMPLEMENTATIONS.get(module);
    if (known != null) {
      return known;
    }
    Source source = Catalog.implementationOf(module);
    if (source == null) {
      return null;
    }
    poller.poll();
    List<StructureItem> items = Parser.parseImplementation(source);
    poller.poll();
    return publish(
        IMPLEMENTATIONS,
        module,
        TypeChecker.checkUnit(module, items, null, false, forItself(poller)));
  }

  private static <T> T publish(Map<String, T> table, String module, T made) {
    T first = table.putIfAbsent(module, made);
    return first != null ? first : made;
  }
}
