package org.minicaml.compiler.parser;

import java.util.Arrays;
import org.minicaml.compiler.source.Span;

/** The features of OCaml's syntax that MiniCaml does not have, with what to use in their place. */
enum LeftOut {
  OBJECTS("objects and classes", "Use a record of functions, or a module."),
  GADTS("GADTs", "Declare a constructor as `Name of argument`."),
  FIRST_CLASS_MODULES("first-class modules", "Use a functor, or a record of functions."),
  RECURSIVE_MODULES(
      "recursive modules", "Define the types with `type ... and`, the functions with `let rec`."),
  EXTENSIBLE_VARIANTS("extensible variants", "Use polymorphic variants, or exceptions."),
  EXTERNALS("`external` declarations", "A script can call only the functions that its host binds."),
  EXTENSIONS("extension nodes (ppx)", "No preprocessor runs on a script."),
  NATIVEINT("nativeint literals", "Use an int64, written with the suffix L."),
  BIGARRAYS("Bigarray indexing", "Index an array with `a.(i)`."),
  PATHS_IN_APPLICATIONS(
      "a submodule of a functor application, F(X).M, in this place",
      "Name the application first: `module A = F(X)`."),
  DIRECTIVES("toplevel directives such as #use", "A comment is written (* like this *).");

  private final String feature;
  private final String advice;

  LeftOut(String feature, String advice) {
    this.feature = feature;
    this.advice = advice;
  }

  SyntaxException at(Span span, String... moreHints) {
    String[] hints = Arrays.copyOf(moreHints, moreHints.length + 1);
    hints[moreHints.length] = advice;
    return new SyntaxException(
        SyntaxException.Reason.LEFT_OUT, span, "MiniCaml does not support " + feature, hints);
  }
}
