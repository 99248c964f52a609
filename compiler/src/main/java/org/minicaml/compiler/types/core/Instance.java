package org.minicaml.compiler.types.core;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One use of a type scheme: it copies the generic parts of types, each once, and shares the rest.
 */
public final class Instance {
  private static final int EXPECTED_NODES = 4;

  private final int level;
  private final boolean rigid;
  private int tags;
  private @Nullable Set<Type> fixed;
  private @Nullable IdentityHashMap<Type, Type> copies;

  private Instance(int level, boolean rigid) {
    this.level = level;
    this.rigid = rigid;
  }

  /** Returns an instance whose new variables are at {@code level}. */
  public static Instance at(int level) {
    return new Instance(level, false);
  }

  /** Returns an instance whose new variables stand for all types, and so unify with none. */
  public static Instance rigidAt(int level) {
    return new Instance(level, true);
  }

  /** Returns the instance that gives a declaration the arguments of {@code type}. */
  public static Instance of(Type.Named type) {
    return at(Math.max(type.level, Type.GLOBAL))
        .bind(type.constructor().parameters(), type.parts());
  }

  /** Chooses what some generic variables are replaced by. */
  public Instance bind(List<Type> variables, List<Type> replacements) {
    for (int i = 0; i < variables.size(); i++) {
      copies().put(variables.get(i).resolve(), replacements.get(i));
    }
    return this;
  }

  /** Makes the copies of some generic variables rigid, whatever the others are. */
  public Instance fixing(List<Type> variables) {
    fixed = new HashSet<>();
    for (Type variable : variables) {
      fixed.add(variable.resolve());
    }
    return this;
  }

  /** Returns how many nodes and tags have been copied. */
  public int size() {
    return copies == null ? 0 : copies.size() + tags;
  }

  public Type copy(Type scheme) {
    return copy(scheme, 0);
  }

  public List<Type> copy(List<Type> schemes) {
    return copy(schemes, 0);
  }

  private IdentityHashMap<Type, Type> copies() {
    if (copies == null) {
      copies = new IdentityHashMap<>(EXPECTED_NODES);
    }
    return copies;
  }

  private List<Type> copy(List<Type> schemes, int depth) {
    Type[] types = new Type[schemes.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = copy(schemes.get(i), depth);
    }
    return List.of(types);
  }

  private Type copy(Type scheme, int depth) {
    Type type = scheme.resolve();
    if (type.level != Type.GENERIC) {
      return type;
    }
    Type known = copies().get(type);
    if (known != null) {
      return known;
    }
    if (size() > TooComplex.MAX_TYPE_SIZE) {
      throw new TooComplex(
          "A type here is larger than the limit of " + TooComplex.MAX_TYPE_SIZE + " parts");
    }
    int inner = TooComplex.deeper(depth);
    Type copy =
        switch (type.kind()) {
          case VARIABLE -> variable((Type.Variable) type);
          case ARROW -> arrow((Type.Arrow) type, inner);
          case TUPLE -> new Type.Tuple(copy(type.parts(), inner));
          case NAMED ->
              new Type.Named(((Type.Named) type).constructor(), copy(type.parts(), inner));
          case VARIANTS -> variants((Type.Variants) type, inner);
        };
    copies().put(type, copy);
    return copy;
  }

  private Type variable(Type.Variable original) {
    Type.Variable copy = new Type.Variable(level, isFixed(original) ? original.name : null);
    copy.rigid = isFixed(original);
    return copy;
  }

  private boolean isFixed(Type original) {
    return rigid || (fixed != null && fixed.contains(original));
  }

  private Type arrow(Type.Arrow arrow, int depth) {
    return new Type.Arrow(
        arrow.label(), copy(arrow.parameter(), depth), copy(arrow.result(), depth));
  }

  private Type variants(Type.Variants original, int depth) {
    Type.Variants copy = new Type.Variants(level, new TreeMap<>(), original.closed);
    copy.rigid = isFixed(original) && !original.isExact();
    copies().put(original, copy);
    tags += original.tags.size();
    for (Map.Entry<String, Tag> entry : original.tags.entrySet()) {
      Tag tag = entry.getValue();
      List<Type> arguments = copy(tag.arguments(), depth);
      copy.tags.put(entry.getKey(), new Tag(tag.present(), tag.constant(), arguments));
      copy.level = Type.highestLevel(arguments, copy.level);
    }
    return copy;
  }
}
