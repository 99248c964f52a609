package org.minicaml.compiler.match;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Variable;

/**
 * {@code pattern when guard -> body}.
 *
 * @param variables those that the pattern binds, each once
 */
public record Clause(
    Pattern pattern, List<Variable> variables, @Nullable Lambda guard, Lambda body) {}
