package org.minicaml.compiler.syntax;

import java.util.List;
import org.minicaml.compiler.source.Span;

/**
 * A name that may be qualified: {@code x}, {@code M.N.x}.
 *
 * <p>In the name of a type or a module type a module may be a functor application, as in {@code
 * Set.Make(String).t}; that is {@link TypeExpression.Applied} and {@link ModuleType.Applied}.
 */
public record LongName(List<String> modules, String name, Span span) {
  public LongName {
    modules = List.copyOf(modules);
  }

  /** Returns an unqualified name. */
  public static LongName of(String name, Span span) {
    return new LongName(List.of(), name, span);
  }

  public boolean isQualified() {
    return !modules.isEmpty();
  }

  @Override
  public String toString() {
    return modules.isEmpty() ? name : String.join(".", modules) + "." + name;
  }
}
