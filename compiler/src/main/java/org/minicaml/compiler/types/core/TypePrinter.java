package org.minicaml.compiler.types.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes types as OCaml does. One printer names variables consistently across the types of a
 * message, and tells apart different types of one name. It cuts a large type short.
 */
public final class TypePrinter {
  private static final int MAX_LENGTH = 600;
  private static final int MAX_DEPTH = 20;
  private static final int LETTERS = 26;

  /** Where a type stands, from the place that needs the fewest parentheses to the most. */
  private enum Position {
    TOP,
    PARAMETER,
    ELEMENT
  }

  private final Map<Type, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, List<TypeConstructor>> homonyms = new HashMap<>();
  private final Set<Type> aliased = new HashSet<>();
  private final Set<Type> shown = new HashSet<>();
  private final StringBuilder out = new StringBuilder();
  private int nextName;

  public String print(Type type) {
    return print(type, Position.TOP);
  }

  /** Prints a type as an argument of a constructor, in parentheses if it is a tuple or an arrow. */
  public String printArgument(Type type) {
    return print(type, Position.ELEMENT);
  }

  /** Returns whether two different types have been printed under one name. */
  public boolean sawHomonyms() {
    for (List<TypeConstructor> types : homonyms.values()) {
      if (types.size() > 1) {
        return true;
      }
    }
    return false;
  }

  private String print(Type type, Position position) {
    out.setLength(0);
    aliased.clear();
    shown.clear();
    survey(type, new HashMap<>(), 0);
    write(type, position, 0);
    return out.toString();
  }

  /**
   * Finds the variant types that need an {@code as}, and reserves the names that the script chose.
   */
  private void survey(Type unresolved, Map<Type, Boolean> finished, int depth) {
    Type type = unresolved.resolve();
    Boolean done = finished.get(type);
    if (type instanceof Type.Variants variants && done != null && (!done || !variants.isExact())) {
      aliased.add(type);
    }
    boolean revisit = done != null && (done || type instanceof Type.Variants);
    if (revisit || depth > MAX_DEPTH || finished.size() > MAX_LENGTH) {
      return;
    }
    if (type instanceof Type.Variable variable
        && variable.name != null
        && !names.containsKey(type)
        && taken.add(variable.name)) {
      names.put(type, "'" + variable.name);
    }
    finished.put(type, false);
    for (Type part : type.parts()) {
      survey(part, finished, depth + 1);
    }
    finished.put(type, true);
  }

  private void write(Type unresolved, Position position, int depth) {
    if (depth > MAX_DEPTH || out.length() > MAX_LENGTH) {
      out.append("...");
      return;
    }
    Type type = unresolved.resolve();
    if (type instanceof Type.Variable variable) {
      variable(variable, depth + 1);
    } else if (type instanceof Type.Named named) {
      named(named, depth + 1);
    } else if (type instanceof Type.Variants variants) {
      aliasedVariants(variants, depth == 0 && position == Position.TOP, depth + 1);
    } else if (type instanceof Type.Arrow arrow) {
      out.append(position == Position.TOP ? "" : "(");
      arrow(arrow, depth);
      out.append(position == Position.TOP ? "" : ")");
    } else {
      out.append(position == Position.ELEMENT ? "(" : "");
      list(type.parts(), " * ", Position.ELEMENT, depth + 1);
      out.append(position == Position.ELEMENT ? ")" : "");
    }
  }

  private void list(List<Type> types, String separator, Position position, int depth) {
    for (int i = 0; i < types.size() && !isCut(); i++) {
      out.append(i == 0 ? "" : separator);
      write(types.get(i), position, depth);
    }
  }

  private boolean isCut() {
    return out.length() > MAX_LENGTH && out.charAt(out.length() - 1) == '.';
  }

  private void variable(Type.Variable variable, int depth) {
    if (variable.required().isEmpty() || !shown.add(variable)) {
      out.append(nameOf(variable));
      return;
    }
    out.append("{ ");
    for (Type.RequiredField field : variable.required().values()) {
      field(field.name(), field.type(), depth);
    }
    out.append(".. }");
    shown.remove(variable);
  }

  private void field(String name, Type type, int depth) {
    if (out.length() <= MAX_LENGTH) {
      out.append(name).append(" : ");
      write(type, Position.TOP, depth);
      out.append("; ");
    }
  }

  private void arrow(Type.Arrow first, int depth) {
    Type rest = first;
    while (rest.resolve() instanceof Type.Arrow arrow && out.length() <= MAX_LENGTH) {
      Type parameter = arrow.parameter();
      if (arrow.label().isOptional()) {
        out.append('?');
        parameter = parameter.is(Predefined.OPTION) ? parameter.head().parts().get(0) : parameter;
      }
      out.append(arrow.label().name()).append(arrow.label().isNone() ? "" : ":");
      write(parameter, Position.PARAMETER, depth + 1);
      out.append(" -> ");
      rest = arrow.result();
    }
    write(rest, Position.TOP, depth + 1);
  }

  private void named(Type.Named type, int depth) {
    TypeConstructor constructor = type.constructor();
    if (constructor.origin() == TypeConstructor.Origin.INPUT_RECORD) {
      inputRecord(type, depth);
      return;
    }
    if (type.parts().size() == 1) {
      write(type.parts().get(0), Position.ELEMENT, depth);
      out.append(' ');
    } else if (!type.parts().isEmpty()) {
      out.append('(');
      list(type.parts(), ", ", Position.TOP, depth);
      out.append(") ");
    }
    out.append(nameOf(constructor));
  }

  private void inputRecord(Type.Named type, int depth) {
    out.append("{ ");
    if (shown.add(type)) {
      for (Field field : type.constructor().fields()) {
        field(field.name(), field.type(), depth);
      }
      shown.remove(type);
    }
    out.append(".. }");
  }

  private void aliasedVariants(Type.Variants type, boolean outermost, int depth) {
    if (!aliased.contains(type)) {
      variants(type, depth);
    } else if (shown.add(type)) {
      String name = nameOf(type);
      out.append(outermost ? "" : "(");
      variants(type, depth);
      out.append(" as ").append(name).append(outermost ? "" : ")");
    } else {
      out.append(nameOf(type));
    }
  }

  private void variants(Type.Variants type, int depth) {
    boolean bounded = type.closed && !type.isExact();
    out.append(bounded ? "[<" : type.closed ? "[" : "[>");
    StringBuilder present = new StringBuilder();
    String separator = " `";
    for (Map.Entry<String, Tag> entry : type.tags.entrySet()) {
      if (out.length() > MAX_LENGTH) {
        out.append(" | ...");
        break;
      }
      Tag tag = entry.getValue();
      out.append(separator).append(entry.getKey());
      separator = " | `";
      if (!tag.arguments().isEmpty()) {
        out.append(tag.constant() ? " of & " : " of ");
        list(tag.arguments(), " & ", Position.TOP, depth);
      }
      if (bounded && tag.present()) {
        present.append(" `").append(entry.getKey());
      }
    }
    out.append(present.isEmpty() ? "" : " >").append(present).append(" ]");
  }

  private String nameOf(TypeConstructor constructor) {
    String name = constructor.qualifiedName();
    List<TypeConstructor> known = homonyms.get(name);
    if (known == null) {
      known = new ArrayList<>();
      homonyms.put(name, known);
    }
    if (!known.contains(constructor)) {
      known.add(constructor);
    }
    int index = known.indexOf(constructor);
    return index == 0 ? name : name + "/" + (index + 1);
  }

  private String nameOf(Type variable) {
    String name = names.get(variable);
    while (name == null) {
      String letter = String.valueOf((char) ('a' + nextName % LETTERS));
      String candidate = nextName < LETTERS ? letter : letter + nextName / LETTERS;
      nextName++;
      if (taken.add(candidate)) {
        name = "'" + candidate;
        names.put(variable, name);
      }
    }
    return name;
  }
}
