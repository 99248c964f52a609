package org.minicaml.compiler.parser;

import java.util.List;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.syntax.TypeExpression;

/**
 * Parses OCaml 4.13, and refuses by name the features that MiniCaml leaves out. The first error
 * ends the parse, with a {@link SyntaxException}.
 *
 * <p>Time and memory are linear in the source. The height of the tree is bounded, so that later
 * passes may recurse on it; {@link Nesting} says what counts.
 */
public final class Parser {
  /** The most characters in a source: some 50,000 lines. */
  public static final int MAX_SOURCE_LENGTH = 2 << 20;

  /** The nesting limit of the language. A tree this high needs a thread with a large stack. */
  public static final int MAX_DEPTH = 10_000;

  /** A nesting that the whole compiler can handle on any thread, and that few scripts exceed. */
  public static final int SHALLOW_DEPTH = 64;

  private Parser() {}

  /** Parses a script, or a {@code .ml} file, that is nested at most {@link #SHALLOW_DEPTH} deep. */
  public static List<StructureItem> parseImplementation(Source source) {
    return parseImplementation(source, SHALLOW_DEPTH);
  }

  /** Parses a script that is nested at most {@code maxDepth} deep. */
  public static List<StructureItem> parseImplementation(Source source, int maxDepth) {
    return parseImplementation(source, maxDepth, Poller.idle());
  }

  /** Parses a script, and runs {@code poll} now and then, which may throw to stop the parse. */
  public static List<StructureItem> parseImplementation(
      Source source, int maxDepth, Runnable poll) {
    return parseImplementation(source, maxDepth, new Poller(poll));
  }

  private static List<StructureItem> parseImplementation(
      Source source, int maxDepth, Poller poller) {
    Grammar grammar = new Grammar(source, maxDepth, poller);
    List<StructureItem> items = grammar.structures.items();
    grammar.tokens.expectEnd();
    return items;
  }

  /** Parses a {@code .mli} file. */
  public static List<SignatureItem> parseInterface(Source source) {
    Grammar grammar = new Grammar(source, SHALLOW_DEPTH, Poller.idle());
    List<SignatureItem> items = grammar.signatures.items();
    grammar.tokens.expectEnd();
    return items;
  }

  /** Parses a type alone, such as {@code int list -> string}. */
  public static TypeExpression parseType(Source source) {
    Grammar grammar = new Grammar(source, SHALLOW_DEPTH, Poller.idle());
    TypeExpression type = grammar.types.type();
    grammar.tokens.expectEnd();
    return type;
  }

  /** Returns whether the input is not a script yet, but is the start of one. */
  public static boolean isIncomplete(String input) {
    try {
      parseImplementation(Source.of("", input));
      return false;
    } catch (SyntaxException e) {
      return e.reason() == SyntaxException.Reason.INCOMPLETE;
    }
  }
}
