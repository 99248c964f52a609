package org.minicaml.compiler.types.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Label;

/**
 * A type, as a node of a graph that unification rewrites.
 *
 * <pre>
 * t ::= 'a | l:t -&gt; t | t * t... | (t...) name | [ `A of t | ... ]
 * </pre>
 *
 * <p>Look at a type through {@link #resolve} or {@link #head}. Types share their parts, so a walk
 * that does not remember where it has been may take exponential time, and every cycle passes
 * through a {@link Variants}.
 *
 * <p>Each node has a level (Rémy, 1992), which is at least that of every variable and the scope of
 * every type constructor inside it. Nodes at {@link #GROUND} and {@link #GENERIC} are never written
 * to. A finished check leaves only such nodes in what it exports, so threads can share them.
 */
public abstract sealed class Type {
  /** The level of a type with no variable and no scoped constructor in it. */
  public static final int GROUND = 0;

  /** The level of variables that are never generalised, such as those in the types of inputs. */
  public static final int GLOBAL = 1;

  /** The level of the quantified parts of a type scheme, which each use copies. */
  public static final int GENERIC = Integer.MAX_VALUE;

  /** The forms. */
  public enum Kind {
    VARIABLE,
    ARROW,
    TUPLE,
    NAMED,
    VARIANTS
  }

  int level;
  int mark;
  @Nullable Type link;

  private Type(int level) {
    this.level = level;
  }

  public abstract Kind kind();

  /** Returns the types directly inside this one. */
  public abstract List<Type> parts();

  public final int level() {
    return resolve().level;
  }

  /** Returns the node that stands for this one after the unifications so far. */
  public final Type resolve() {
    Type end = this;
    while (end.link != null) {
      end = end.link;
    }
    for (Type at = this; at.link != null && at.link != end; ) {
      Type next = at.link;
      at.link = end;
      at = next;
    }
    return end;
  }

  /** Returns this type resolved, with the abbreviations at its root expanded. */
  public final Type head() {
    return head(null);
  }

  /** Returns the {@link #head}, and counts the work. */
  public final Type head(@Nullable Effort effort) {
    Type type = resolve();
    for (int count = 0;
        type instanceof Named named && named.constructor.isAbbreviation();
        count++) {
      TooComplex.checkExpansions(count);
      Instance instance = Instance.of(named);
      type = instance.copy(named.constructor.expansion()).resolve();
      if (effort != null) {
        effort.spend(1 + instance.size());
      }
    }
    return type;
  }

  /** Returns whether this is a variable or a variant type that stands for all its instances. */
  public final boolean isRigid() {
    Type type = resolve();
    return type instanceof Variable variable
        ? variable.rigid
        : type instanceof Variants variants && variants.rigid;
  }

  /** Returns the {@link #head}, seeing through private abbreviations too. */
  public final Type representation() {
    Type type = head();
    for (int count = 0;
        type instanceof Named named && named.constructor.manifest() != null;
        count++) {
      TooComplex.checkExpansions(count);
      type = named.expand().head();
    }
    return type;
  }

  /** Returns whether the {@link #head} is an application of {@code constructor}. */
  public final boolean is(TypeConstructor constructor) {
    return head() instanceof Named named && named.constructor == constructor;
  }

  @Override
  public final String toString() {
    return new TypePrinter().print(this);
  }

  static int highestLevel(List<Type> types, int floor) {
    int highest = floor;
    for (int i = 0; i < types.size(); i++) {
      highest = Math.max(highest, types.get(i).level());
    }
    return highest;
  }

  /** An unknown type, or at {@link #GENERIC} any type. */
  public static final class Variable extends Type {
    @Nullable String name;
    boolean rigid;
    @Nullable Map<String, RequiredField> required;

    public Variable(int level) {
      super(level);
    }

    /** Makes a variable that an annotation names, without the quote. */
    public Variable(int level, @Nullable String name) {
      super(level);
      this.name = name;
    }

    /**
     * Returns the fields that the script reads from a value of this type, in order of first use.
     */
    public Map<String, RequiredField> required() {
      return required == null ? Map.of() : required;
    }

    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }

    @Override
    public List<Type> parts() {
      return List.of();
    }
  }

  /** A field that no record type declares, and that an input must therefore have. */
  public record RequiredField(String name, Type type, Span span) {}

  /** A function type. The parameter under an optional label is an {@code option}. */
  public static final class Arrow extends Type {
    private final Label label;
    private final Type parameter;
    private final Type result;

    public Arrow(Label label, Type parameter, Type result) {
      super(Math.max(parameter.level(), result.level()));
      this.label = label;
      this.parameter = parameter;
      this.result = result;
    }

    public Arrow(Type parameter, Type result) {
      this(Label.NONE, parameter, result);
    }

    public Label label() {
      return label;
    }

    public Type parameter() {
      return parameter;
    }

    public Type result() {
      return result;
    }

    @Override
    public Kind kind() {
      return Kind.ARROW;
    }

    @Override
    public List<Type> parts() {
      return List.of(parameter, result);
    }
  }

  /** A product of two or more types. */
  public static final class Tuple extends Type {
    private final List<Type> elements;

    public Tuple(List<Type> elements) {
      super(highestLevel(elements, GROUND));
      this.elements = List.copyOf(elements);
    }

    @Override
    public Kind kind() {
      return Kind.TUPLE;
    }

    @Override
    public List<Type> parts() {
      return elements;
    }
  }

  /** A type constructor with its arguments. */
  public static final class Named extends Type {
    private final TypeConstructor constructor;
    private final List<Type> arguments;

    public Named(TypeConstructor constructor, List<Type> arguments) {
      super(highestLevel(arguments, constructor.scope()));
      this.constructor = constructor;
      this.arguments = List.copyOf(arguments);
    }

    public TypeConstructor constructor() {
      return constructor;
    }

    /** Returns what is equal for the applications of one constructor to the same nodes. */
    public List<Object> key() {
      List<Object> key = new ArrayList<>();
      key.add(constructor);
      for (Type argument : arguments) {
        key.add(argument.resolve());
      }
      return key;
    }

    /** Returns a type from the constructor's declaration, with the arguments for its parameters. */
    public Type instantiate(Type declared) {
      return Instance.of(this).copy(declared);
    }

    /** Returns what the constructor, which must have a manifest, stands for. */
    public Type expand() {
      return instantiate(requireNonNull(constructor.manifest()));
    }

    @Override
    public Kind kind() {
      return Kind.NAMED;
    }

    @Override
    public List<Type> parts() {
      return arguments;
    }
  }

  /**
   * A polymorphic variant type. Unless it {@link #isExact}, it is a variable with bounds (Garrigue,
   * 2002): it has the tags that are present, and if it is closed, no tag that is not listed.
   */
  public static final class Variants extends Type {
    SortedMap<String, Tag> tags;
    boolean closed;
    boolean rigid;

    /** Makes a type that owns {@code tags}, whose arguments must not be above {@code level}. */
    public Variants(int level, SortedMap<String, Tag> tags, boolean closed) {
      super(level);
      this.tags = tags;
      this.closed = closed;
    }

    public SortedMap<String, Tag> tags() {
      return Collections.unmodifiableSortedMap(tags);
    }

    public boolean isClosed() {
      return closed;
    }

    /** Returns whether the set of tags is settled. */
    public boolean isExact() {
      if (!closed) {
        return false;
      }
      for (Tag tag : tags.values()) {
        if (!tag.present()) {
          return false;
        }
      }
      return true;
    }

    @Override
    public Kind kind() {
      return Kind.VARIANTS;
    }

    @Override
    public List<Type> parts() {
      List<Type> parts = new ArrayList<>();
      for (Tag tag : tags.values()) {
        parts.addAll(tag.arguments());
      }
      return parts;
    }
  }
}
