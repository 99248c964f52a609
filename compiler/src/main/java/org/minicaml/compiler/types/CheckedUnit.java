package org.minicaml.compiler.types;

import java.util.List;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.TypedModule;

/**
 * A module of the library that is well typed.
 *
 * @param signature what scripts see: its interface if it has one, else all that it defines
 */
public record CheckedUnit(
    TypedModule.Structure structure, Signature signature, List<Diagnostic> warnings) {}
