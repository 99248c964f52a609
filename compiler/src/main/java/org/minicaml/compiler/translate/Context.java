package org.minicaml.compiler.translate;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.runtime.program.Site;

/**
 * Where in a program the translation is.
 *
 * @param review what examines the code; null in the library, and in the copies of a functor's body
 * @param path the names of the enclosing modules, each followed by a dot
 * @param function the name of the enclosing function, as call stacks show it
 */
record Context(
    Mode mode,
    Environment names,
    Links links,
    Effort effort,
    Families families,
    @Nullable Review review,
    String path,
    String function) {
  /** What call stacks call the code outside all functions. */
  static final String TOP_LEVEL = "<script>";

  /** What becomes of the code. */
  enum Mode {
    /** It is part of a program. */
    CODE,
    /** It is the top level of a library module, whose items wait until they are used. */
    UNIT,
    /** It is the body of a functor with no argument yet, and is dropped. */
    TRIAL
  }

  static Context ofScript(Effort effort, Review review) {
    return new Context(
        Mode.CODE,
        new Environment(),
        new Links(effort.poller()),
        effort,
        new Families(),
        review,
        "",
        TOP_LEVEL);
  }

  /**
   * Returns the context of a library module. It outlives any one compilation, so polls for none.
   */
  static Context ofUnit(String module) {
    String path = module.equals("Stdlib") ? "" : module + ".";
    return new Context(
        Mode.UNIT,
        new Environment(),
        new Links(Poller.idle()),
        Effort.ofLibrary(Poller.idle()),
        new Families(),
        null,
        path,
        module);
  }

  /** Returns a context that shares nothing mutable with this one, which is a unit's. */
  Context forGlobalItem(Poller poller) {
    return new Context(
        Mode.CODE,
        names.inner(),
        new Links(poller),
        Effort.ofLibrary(poller),
        new Families(),
        null,
        path,
        function);
  }

  Context forTrial(Environment inner) {
    return new Context(
        Mode.TRIAL, inner, new Links(effort.poller()), effort, families, review, path, function);
  }

  Context forExpansion(Environment inner, String functorPath) {
    return new Context(mode, inner, links, effort, families, null, functorPath, function);
  }

  Context inModule(String name) {
    return new Context(mode, names, links, effort, families, review, path + name + ".", function);
  }

  Context inFunction(String name) {
    return new Context(mode, names, links, effort, families, review, "", path + name);
  }

  Site site(Span span) {
    return new Site(span.file(), span.line(), span.column(), function, span.source().isLibrary());
  }

  Binding resolve(Address address) {
    return switch (address.kind()) {
      case LOCAL -> names.find(((Address.Local) address).ident());
      case UNIT -> new Binding.Unit(((Address.Unit) address).name());
      case DOT -> {
        Address.Dot dot = (Address.Dot) address;
        Binding.Key key = new Binding.Key(dot.namespace(), dot.name());
        yield Modules.member(resolve(dot.module()), key, effort.poller());
      }
      case BUILT_IN -> Exceptions.nameOf(((Address.BuiltIn) address).exception());
    };
  }
}
