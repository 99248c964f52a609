package org.minicaml.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** {@code (name : type)}, where the name may be {@code _}; or {@code ()}, which has no type. */
public record FunctorParameter(Name name, @Nullable ModuleType type) {}
