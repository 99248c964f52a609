package org.minicaml.compiler.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;

/**
 * Shows a syntax tree as S-expressions: each node is its name, then its parts in order.
 *
 * <p>It reads the records by reflection, so it shows exactly what the tree holds, less the spans. A
 * flag appears by its name when it is set, and a missing part does not appear.
 */
public final class SyntaxPrinter {
  private static final int WIDTH = 100;

  /** Deeper nodes are indented no further, which keeps the output linear in the tree. */
  private static final int MAX_INDENT = 60;

  /** Text between brackets, with the width that it would take on one line. */
  private record Box(String opening, List<Box> parts, String closing, int width) {
    static Box of(String opening, List<Box> parts, String closing) {
      int width = opening.length() + closing.length();
      for (Box part : parts) {
        width += part.width + 1;
      }
      return new Box(opening, parts, closing, width);
    }

    static Box atom(String text) {
      return of(text, List.of(), "");
    }
  }

  private SyntaxPrinter() {}

  /** Returns the items of a structure or a signature, each from the start of a line. */
  public static String print(List<?> items) {
    StringBuilder out = new StringBuilder();
    for (Object item : items) {
      write(box(item), 0, out);
      out.append('\n');
    }
    return out.toString();
  }

  private static void write(Box box, int indent, StringBuilder out) {
    boolean fits = indent + box.width() <= WIDTH;
    boolean isList = box.opening().equals("[");
    int inner = Math.min(indent + (isList ? 1 : 2), MAX_INDENT);
    out.append(box.opening());
    for (int index = 0; index < box.parts().size(); index++) {
      if (index > 0 || !isList) {
        out.append(fits ? " " : "\n" + " ".repeat(inner));
      }
      write(box.parts().get(index), inner, out);
    }
    out.append(box.closing());
  }

  private static Box box(Object node) {
    if (node instanceof List<?> list) {
      List<Box> elements = new ArrayList<>();
      for (Object element : list) {
        elements.add(box(element));
      }
      return Box.of("[", elements, "]");
    }
    if (node instanceof Expression.Argument argument && argument.label().isNone()) {
      return box(argument.value());
    }
    String text = leaf(node);
    return text != null ? Box.atom(text) : record(node);
  }

  private static Box record(Object node) {
    List<Box> parts = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      Object part = read(component, node);
      if (part instanceof Boolean set) {
        if (set) {
          parts.add(Box.atom(component.getName()));
        }
      } else if (part != null && !(part instanceof Span) && !Label.NONE.equals(part)) {
        parts.add(box(part));
      }
    }
    return Box.of("(" + node.getClass().getSimpleName(), parts, ")");
  }

  private static @Nullable Object read(RecordComponent component, Object node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The tree's records are public", e);
    }
  }

  private static @Nullable String leaf(Object node) {
    if (node instanceof Expression.Variable variable) {
      return variable.name().toString();
    }
    if (node instanceof Expression.Literal literal) {
      return constant(literal.value());
    }
    if (node instanceof Pattern.Variable variable) {
      return variable.name();
    }
    if (node instanceof Pattern.Literal literal) {
      return constant(literal.value());
    }
    if (node instanceof TypeExpression.Variable variable) {
      return "'" + variable.name();
    }
    if (node instanceof TypeExpression.Named named && named.arguments().isEmpty()) {
      return named.name().toString();
    }
    if (node instanceof Name name) {
      return name.text();
    }
    boolean isNode = node instanceof Record && !(node instanceof LongName || node instanceof Label);
    return isNode ? null : node.toString();
  }

  private static String constant(Constant constant) {
    return switch (constant.kind()) {
      case INT -> Long.toString(((Constant.Int) constant).value());
      case INT32 -> ((Constant.Int32) constant).value() + "l";
      case INT64 -> ((Constant.Int64) constant).value() + "L";
      case REAL -> Double.toString(((Constant.Real) constant).value());
      case CHAR -> quote(Character.toString(((Constant.Char) constant).code()), '\'');
      case TEXT -> quote(((Constant.Text) constant).bytes(), '"');
    };
  }

  private static String quote(String bytes, char mark) {
    StringBuilder out = new StringBuilder().append(mark);
    for (int at = 0; at < bytes.length(); at++) {
      char next = bytes.charAt(at);
      if (next == mark || next == '\\') {
        out.append('\\').append(next);
      } else if (next >= ' ' && next <= '~') {
        out.append(next);
      } else {
        out.append(String.format(Locale.ROOT, "\\%03d", (int) next));
      }
    }
    return out.append(mark).toString();
  }
}
