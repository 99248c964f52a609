package org.minicaml.compiler.parser;

import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;

/** The parser's refusal of a source. */
public final class SyntaxException extends CompileException {
  private static final long serialVersionUID = 1L;

  /** Why the source is refused. */
  public enum Reason {
    INVALID,
    /** It ends in the middle of something. */
    INCOMPLETE,
    /** It uses a feature of OCaml that MiniCaml does not have. */
    LEFT_OUT,
    /** It is nested more deeply than the caller allowed. */
    TOO_DEEP
  }

  private final Reason reason;

  SyntaxException(Reason reason, Span span, String message, String... hints) {
    super(span, message, hints);
    this.reason = reason;
  }

  static SyntaxException invalid(Span span, String message, String... hints) {
    return new SyntaxException(Reason.INVALID, span, message, hints);
  }

  public Reason reason() {
    return reason;
  }
}
