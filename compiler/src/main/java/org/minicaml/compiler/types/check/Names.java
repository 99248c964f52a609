package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.compiler.types.modules.FunctorShape;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.runtime.program.PredefinedException;

/**
 * Resolves names. The script's own come first, then declared inputs, earlier definitions, host
 * modules, the library and what is predefined. A value that is none of these may be an input.
 */
final class Names {
  /**
   * The name by which the library makes {@code Host.Error} the exception that the runtime raises.
   */
  private static final String HOST_ERROR = "Host_error";

  private static final Address STDLIB = new Address.Unit(Library.STDLIB);
  private static final Signature PREDEFINED = predefined();
  private static final Map<String, Bound> EXCEPTIONS = predefinedExceptions();

  /** Hosts bind these names so often that the library's are only {@code Stdlib.input} and so on. */
  private static final Set<String> LEFT_TO_HOSTS = Set.of("input", "output");

  private final Context context;
  private final @Nullable Signature stdlib;
  private final boolean inLibrary;

  /** The latest use of each bare name that was found in the library. */
  private final Map<String, Span> libraryUses = new LinkedHashMap<>();

  Names(Context context, @Nullable Signature stdlib, boolean inLibrary) {
    this.inLibrary = inLibrary;
    this.context = context;
    this.stdlib = stdlib;
  }

  Map<String, Span> libraryUses() {
    return libraryUses;
  }

  Set<String> standardNames(Namespace namespace) {
    return stdlib == null ? Set.of() : stdlib.names(namespace);
  }

  Bound value(LongName name) {
    if (HostAccess.isAccessor(context, name)) {
      throw HostAccess.misuse(name);
    }
    if (name.isQualified()) {
      Bound function =
          name.modules().size() == 1 && !isScriptModule(name.modules().get(0))
              ? context.inputs.hostFunction(name)
              : null;
      return function != null ? function : member(Namespace.VALUE, name);
    }
    Bound bound = context.environment.find(Namespace.VALUE, name.name(), context.effort);
    if (bound == null && context.host.declaredInputs().containsKey(name.name())) {
      return context.inputs.variable(name.name(), name.span());
    }
    if (bound == null) {
      bound = context.earlier.find(Namespace.VALUE, name.name());
    }
    boolean free = !inLibrary && LEFT_TO_HOSTS.contains(name.name());
    Member standard =
        bound != null || stdlib == null || free ? null : stdlib.find(Namespace.VALUE, name.name());
    if (standard != null) {
      libraryUses.put(name.name(), name.span());
      return Bound.in(STDLIB, standard);
    }
    return bound != null ? bound : context.inputs.variable(name.name(), name.span());
  }

  /** Returns whether this script or an earlier one has a module of this name. */
  boolean isScriptModule(String name) {
    return context.environment.find(Namespace.MODULE, name, context.effort) != null
        || context.host.definition(Namespace.MODULE, name) != null;
  }

  /** Returns what a name means, or fails. */
  Bound find(Namespace namespace, LongName name) {
    if (name.isQualified()) {
      return member(namespace, name);
    }
    Bound bound = bare(namespace, name.name(), name.span());
    if (bound == null) {
      throw unbound(namespace, name);
    }
    return bound;
  }

  /** Returns the newest meaning of a constructor or field, if it has one. */
  @Nullable Bound label(Namespace namespace, LongName name) {
    if (!name.isQualified()) {
      return bare(namespace, name.name(), name.span());
    }
    List<Bound> all = labels(namespace, name);
    return all.isEmpty() ? null : all.get(0);
  }

  /** Returns every meaning of a constructor or field, newest first. */
  List<Bound> labels(Namespace namespace, LongName name) {
    if (name.isQualified()) {
      Bound module = module(name.modules(), name.span());
      List<Bound> all = new ArrayList<>();
      Environment.addNewestFirst(
          signature(module, name.span()), module.address(), namespace, name.name(), all);
      Bound predefined =
          all.isEmpty() && module.shape() == stdlib ? predefined(namespace, name.name()) : null;
      return predefined == null ? all : List.of(predefined);
    }
    List<Bound> all = context.environment.findAll(namespace, name.name(), context.effort);
    Bound defined = context.earlier.find(namespace, name.name());
    if (defined != null) {
      all.add(defined);
    }
    if (stdlib != null) {
      Environment.addNewestFirst(stdlib, STDLIB, namespace, name.name(), all);
    }
    Bound predefined = predefined(namespace, name.name());
    if (predefined != null) {
      all.add(predefined);
    }
    return all;
  }

  /** Returns a member of a module, found by a name that may go through inner modules. */
  Bound within(Bound module, Namespace namespace, LongName name) {
    Bound at = module;
    for (String inner : name.modules()) {
      at = child(at, Namespace.MODULE, inner, name.span());
    }
    return child(at, namespace, name.name(), name.span());
  }

  /** Returns a type of the library or a predefined one, whatever the script has declared. */
  TypeConstructor standardType(String qualifiedName) {
    int dot = qualifiedName.indexOf('.');
    Signature module =
        dot < 0 ? PREDEFINED : context.library.signature(qualifiedName.substring(0, dot));
    Member type =
        module == null ? null : module.find(Namespace.TYPE, qualifiedName.substring(dot + 1));
    if (type == null) {
      throw new IllegalArgumentException("The library has no type " + qualifiedName);
    }
    return ((Member.OfType) type).type();
  }

  static Signature signature(Bound module, Span span) {
    if (module.shape() instanceof Signature signature) {
      return signature;
    }
    String name = module.member().name();
    throw module.shape() instanceof FunctorShape
        ? new CompileException(
            span,
            "The module " + name + " is a functor, so it has no members",
            "Apply it first: module M = " + name + " (...)")
        : new CompileException(
            span, "The module " + name + " has an abstract type, so it has no members");
  }

  CompileException unbound(Namespace namespace, LongName name) {
    if (name.isQualified()) {
      return missing(
          module(name.modules(), name.span()),
          namespace,
          name.name(),
          name.toString(),
          name.span());
    }
    String leftOut = LeftOut.reason(namespace, name.name());
    if (leftOut != null) {
      return new CompileException(name.span(), leftOut);
    }
    List<String> hints = new ArrayList<>(Spelling.hints(name.name(), visible(namespace)));
    hints.addAll(NameHints.forUnbound(context, namespace, name.name()));
    return Context.error(name.span(), "Unbound " + namespace.noun() + " " + name, hints);
  }

  /** Returns every name of a kind that could be written here. */
  Set<String> visible(Namespace namespace) {
    Set<String> names = context.environment.names(namespace);
    names.addAll(context.host.names(namespace));
    names.addAll(standardNames(namespace));
    names.addAll(PREDEFINED.names(namespace));
    if (namespace == Namespace.MODULE) {
      names.addAll(context.library.modules());
    } else if (namespace == Namespace.CONSTRUCTOR) {
      names.addAll(EXCEPTIONS.keySet());
      names.remove(HOST_ERROR);
    } else if (namespace == Namespace.VALUE) {
      names.addAll(context.host.declaredInputs().keySet());
    }
    return names;
  }

  private @Nullable Bound bare(Namespace namespace, String name, Span span) {
    Bound bound = context.environment.find(namespace, name, context.effort);
    if (bound == null) {
      bound = context.earlier.find(namespace, name);
    }
    if (bound == null && namespace == Namespace.MODULE) {
      bound = context.inputs.hostModule(name, span);
    }
    return bound != null ? bound : standard(namespace, name);
  }

  private @Nullable Bound standard(Namespace namespace, String name) {
    Member member = stdlib == null ? null : stdlib.find(namespace, name);
    if (member != null) {
      return Bound.in(STDLIB, member);
    }
    if (namespace != Namespace.MODULE) {
      return predefined(namespace, name);
    }
    Signature unit = context.library.signature(name);
    return unit == null
        ? null
        : new Bound(new Member.OfModule(name, unit, false), new Address.Unit(name));
  }

  private @Nullable Bound predefined(Namespace namespace, String name) {
    Member member = PREDEFINED.find(namespace, name);
    if (member != null) {
      return new Bound(member, null);
    }
    boolean visible = inLibrary || !name.equals(HOST_ERROR);
    return namespace == Namespace.CONSTRUCTOR && visible ? EXCEPTIONS.get(name) : null;
  }

  private Bound module(List<String> path, Span span) {
    Bound module = find(Namespace.MODULE, LongName.of(path.get(0), span));
    for (int i = 1; i < path.size(); i++) {
      module = child(module, Namespace.MODULE, path.get(i), span);
    }
    return module;
  }

  private Bound member(Namespace namespace, LongName name) {
    Bound module = module(name.modules(), name.span());
    Bound member = childIfAny(module, namespace, name.name(), name.span());
    if (member == null) {
      throw missing(module, namespace, name.name(), name.toString(), name.span());
    }
    return member;
  }

  private Bound child(Bound module, Namespace namespace, String name, Span span) {
    Bound child = childIfAny(module, namespace, name, span);
    if (child == null) {
      throw missing(module, namespace, name, module.member().name() + "." + name, span);
    }
    return child;
  }

  private @Nullable Bound childIfAny(Bound module, Namespace namespace, String name, Span span) {
    Signature signature = signature(module, span);
    Member member = signature.find(namespace, name);
    if (member != null) {
      return Bound.in(module.address(), member);
    }
    return signature == stdlib && namespace != Namespace.TYPE ? standard(namespace, name) : null;
  }

  private static CompileException missing(
      Bound module, Namespace namespace, String name, String written, Span span) {
    Signature signature = signature(module, span);
    String leftOut = LeftOut.reason(signature.unit(), namespace, name);
    if (leftOut != null) {
      return new CompileException(span, leftOut);
    }
    return Context.error(
        span,
        "Unbound " + namespace.noun() + " " + written,
        Spelling.hints(name, signature.names(namespace)));
  }

  private static Signature predefined() {
    List<Member> types = new ArrayList<>();
    for (TypeConstructor type : Predefined.ALL) {
      types.add(new Member.OfType(type.name(), type));
    }
    return new Signature(Binder.TOP, Type.GROUND, types);
  }

  private static Map<String, Bound> predefinedExceptions() {
    Map<String, Bound> exceptions = new HashMap<>();
    for (PredefinedException exception : PredefinedException.values()) {
      Member constructor = new Member.OfConstructor(Predefined.exception(exception));
      exceptions.put(
          exception == PredefinedException.HOST_ERROR ? HOST_ERROR : exception.constructor(),
          new Bound(constructor, new Address.BuiltIn(exception)));
    }
    return Map.copyOf(exceptions);
  }
}
