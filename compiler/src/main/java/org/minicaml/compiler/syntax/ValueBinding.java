package org.minicaml.compiler.syntax;

import org.minicaml.compiler.source.Span;

/**
 * One binding of a {@code let}, in the form that OCaml gives it.
 *
 * <ul>
 *   <li>{@code let f x : t = e} binds {@code f} to {@code fun x -> (e : t)}.
 *   <li>{@code let x : t = e} is {@code let (x : t) = (e : t)}.
 *   <li>{@code let x : 'a. t = e} constrains the pattern alone, by a {@link TypeExpression.Poly}.
 *   <li>{@code let x : type a. t = e} is {@code let (x : 'a. t') = fun (type a) -> (e : t)}, where
 *       {@code t'} is {@code t} with {@code 'a} for {@code a}.
 * </ul>
 */
public record ValueBinding(Pattern pattern, Expression value, Span span) {}
