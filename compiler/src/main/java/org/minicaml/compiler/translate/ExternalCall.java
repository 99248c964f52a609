package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.runtime.program.Site;

/** One use of an {@code external}, whose types there choose its code. */
final class ExternalCall implements Inline {
  private final String name;
  private final List<Shape> shapes = new ArrayList<>();
  private final Span span;
  private final Links links;
  private final Site site;

  /**
   * Prepares a use at the type {@code used}. A signature may have made that more or less telling
   * than the declared type, whose arrows as they are written give the arity.
   */
  ExternalCall(Binding.External external, Type used, Span span, Links links, Site site) {
    this.name = external.name();
    this.span = span;
    this.links = links;
    this.site = site;
    Type declared = external.type();
    Type seen = used;
    while (declared instanceof Type.Arrow arrow) {
      Type.Arrow other = seen.resolve() instanceof Type.Arrow visible ? visible : arrow;
      shapes.add(better(arrow.parameter(), other.parameter()));
      declared = arrow.result();
      seen = other.result();
    }
    shapes.add(better(declared, seen));
  }

  private static Shape better(Type declared, Type seen) {
    Shape shape = Shape.of(declared);
    return shape == Shape.UNKNOWN ? Shape.of(seen) : shape;
  }

  @Override
  public List<Shape> shapes() {
    return shapes;
  }

  @Override
  public Lambda call(List<Lambda> operands) {
    if (!name.startsWith("%loc_")) {
      return new Intrinsics(links, operands, shapes, site).call(name);
    }
    return operands.isEmpty()
        ? location()
        : new Lambda.Block(0, false, List.of(location(), operands.get(0)), site);
  }

  private Lambda location() {
    int start = span.column() - 1;
    int end = start + span.end() - span.start();
    return switch (name) {
      case "%loc_line" -> new Lambda.Int(span.line());
      case "%loc_file" -> Exceptions.text(span.file());
      case "%loc_module" ->
          Exceptions.text("//" + span.file().substring(span.file().lastIndexOf('/') + 1) + "//");
      case "%loc_function" -> Exceptions.text(site.function());
      case "%loc_loc" ->
          Exceptions.text(
              "File \""
                  + span.file()
                  + "\", line "
                  + span.line()
                  + ", characters "
                  + start
                  + "-"
                  + end);
      case "%loc_pos" ->
          new Lambda.Block(
              0,
              false,
              List.of(
                  Exceptions.text(span.file()),
                  new Lambda.Int(span.line()),
                  new Lambda.Int(start),
                  new Lambda.Int(end)),
              site);
      default -> throw new IllegalArgumentException("No primitive is named " + name);
    };
  }
}
