package org.minicaml.compiler.syntax;

import org.minicaml.compiler.source.Span;

/** A field of a record type or of an inline record. */
public record FieldDeclaration(Name name, boolean mutable, TypeExpression type, Span span) {}
