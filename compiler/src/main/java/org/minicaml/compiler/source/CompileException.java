package org.minicaml.compiler.source;

/** The refusal of a script. Its message is the rendered diagnostic; it has no Java stack trace. */
public class CompileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public CompileException(Diagnostic diagnostic) {
    super(diagnostic.render(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public CompileException(Span span, String message, String... hints) {
    this(Diagnostic.error(span, message, hints));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
