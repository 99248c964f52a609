package org.minicaml.compiler.types;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedStep;

/**
 * A script that is well typed.
 *
 * @param steps what it does before its result
 * @param result its last item, if that is an expression
 * @param inputs the values that it needs from the host, in order of first use
 * @param imports the earlier definitions whose values it needs, in order of first use
 * @param definitions what it defines, in order, less what it hides again
 * @param exports the address of each of those definitions that has a slot
 * @param settled the weak types of earlier definitions that it decides. The host must record them
 *     before the script runs, and keep them even if it fails, since its mutations remain
 * @param keepsOpenInputs whether a definition or a settled type depends on a part of an input's
 *     type that is open. The host must then check the script again with the types of its values
 * @param libraryNames the bare names that it takes from the library, and that may hide the host's
 */
public record CheckedScript(
    List<TypedStep> steps,
    @Nullable Typed result,
    List<Input> inputs,
    List<Import> imports,
    List<Definition> definitions,
    List<Address> exports,
    Map<TypeConstructor, Type> settled,
    boolean keepsOpenInputs,
    Set<String> libraryNames,
    List<Diagnostic> warnings) {

  /** An earlier definition, and the variable by which the typed tree refers to it. */
  public record Import(Definition definition, Ident ident) {}

  /** Returns the type of the result, which is unit if there is none. */
  public ValueType resultType() {
    return ValueType.of(result == null ? Predefined.UNIT_TYPE : result.type());
  }
}
