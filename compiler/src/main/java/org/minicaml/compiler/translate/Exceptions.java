package org.minicaml.compiler.translate;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.library.Catalog;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.translate.Binding.ExceptionName;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.PredefinedException;
import org.minicaml.runtime.program.Site;

/** Makes exceptions: a block of the constructor's number, its name, and then its arguments. */
final class Exceptions {
  /** The index of the first argument. */
  static final int ARGUMENTS = 2;

  private static final long FIRST_LIBRARY_NUMBER = -100;

  private Exceptions() {}

  static ExceptionName nameOf(PredefinedException exception) {
    return new ExceptionName(
        new Lambda.Int(exception.number()), new Lambda.Text(exception.constructor()));
  }

  static ExceptionName nameAt(Address address, Context context) {
    return context.resolve(address) instanceof ExceptionName known
        ? known
        : new ExceptionName(new Lambda.Text(""), new Lambda.Text(""));
  }

  /** Declares an exception that differs from all others each time its declaration is run. */
  static ExceptionName declare(String name, Site site, List<Definition> out) {
    Lambda number = new Lambda.Prim(Primitive.FRESH_ID, List.of(Lambda.UNIT), ValueKind.INT, site);
    return new ExceptionName(Terms.name(number, ValueKind.INT, out), new Lambda.Text(name));
  }

  /**
   * Declares one of the library's exceptions. Its number depends on its name alone, so programs
   * that link the library separately agree on it.
   */
  static ExceptionName declareInLibrary(String path) {
    long number = FIRST_LIBRARY_NUMBER - (path.hashCode() & 0x3FFF_FFFF);
    return new ExceptionName(new Lambda.Int(number), new Lambda.Text(Catalog.printedName(path)));
  }

  static Lambda make(ExceptionName exception, List<Lambda> arguments, boolean mutable, Site site) {
    List<Lambda> fields = new ArrayList<>(List.of(exception.number(), exception.name()));
    fields.addAll(arguments);
    return new Lambda.Block(Layout.EXCEPTION, mutable, fields, site);
  }

  static Lambda raise(PredefinedException exception, Lambda argument, Site site) {
    return new Lambda.Raise(make(nameOf(exception), List.of(argument), false, site), false, site);
  }

  /** Raises {@code Match_failure} or {@code Assert_failure}, which say where they come from. */
  static Lambda raiseAt(PredefinedException exception, Span span, Site site) {
    List<Lambda> place =
        List.of(text(span.file()), new Lambda.Int(span.line()), new Lambda.Int(span.column() - 1L));
    return raise(exception, new Lambda.Block(0, false, place, site), site);
  }

  /** Returns a Java string as a constant in UTF-8. */
  static Lambda text(String text) {
    return new Lambda.Text(
        new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
  }
}
