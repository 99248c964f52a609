package org.minicaml.compiler.syntax;

import org.minicaml.compiler.source.Span;

/** An unqualified name where it is written. An operator is named without its parentheses. */
public record Name(String text, Span span) {}
