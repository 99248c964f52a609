package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Source text as a tree, so that it can be shrunk.
 *
 * @param type the type of an expression; null for a pattern, a definition or any other text
 * @param template the text, with a {@code $} where each child stands
 */
public record Code(@Nullable Type type, String template, List<Code> children) {
  static final Code NOTHING = text("");

  /** Makes an expression, in parentheses. A part that is not code stands for its own text. */
  static Code of(Type type, String template, Object... parts) {
    return new Code(type, "(" + template + ")", children(parts));
  }

  static Code atom(Type type, String text) {
    return new Code(type, text, List.of());
  }

  static Code text(String template, Object... parts) {
    return new Code(null, template, children(parts));
  }

  static Code join(String separator, List<?> parts) {
    return text(String.join(separator, Collections.nCopies(parts.size(), "$")), parts.toArray());
  }

  private static List<Code> children(Object... parts) {
    List<Code> children = new ArrayList<>(parts.length);
    for (Object part : parts) {
      children.add(part instanceof Code code ? code : new Code(null, part.toString(), List.of()));
    }
    return children;
  }

  Code withChild(int index, Code child) {
    List<Code> changed = new ArrayList<>(children);
    changed.set(index, child);
    return new Code(type, template, changed);
  }

  @Override
  public String toString() {
    return appendTo(new StringBuilder()).toString();
  }

  private StringBuilder appendTo(StringBuilder text) {
    int start = 0;
    for (Code child : children) {
      int hole = template.indexOf('$', start);
      child.appendTo(text.append(template, start, hole));
      start = hole + 1;
    }
    return text.append(template, start, template.length());
  }
}
