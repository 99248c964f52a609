package org.minicaml.compiler.types.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Instance;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.ModuleShape;
import org.minicaml.compiler.types.modules.Signature;

/**
 * A finished type, as one who converts values needs it: abbreviations are expanded, and fields and
 * constructors have their types. Immutable and thread-safe.
 *
 * <p>Parts are worked out on demand, since a type may unfold without end. A type that contains
 * itself at the same arguments gives the same object again, so identity can key a table.
 */
public final class ValueType {
  /** The forms. */
  public enum Kind {
    INT,
    INT32,
    INT64,
    FLOAT,
    BOOL,
    CHAR,
    UNIT,
    STRING,
    BYTES,
    /** One argument. */
    OPTION,
    /** One argument. */
    LIST,
    /** One argument. */
    ARRAY,
    /** The arguments are the elements. */
    TUPLE,
    /** Has {@link #fields}. */
    RECORD,
    /** Has {@link #alternatives}. */
    VARIANT,
    /** Has {@link #alternatives}, whose tags are hashes. */
    POLYMORPHIC_VARIANT,
    /** The arguments are one parameter and the result. */
    FUNCTION,
    EXCEPTION,
    /** A structure, whose {@link #fields} are its values and modules. */
    MODULE,
    /**
     * A part of an input's type that the Java values decide. Equal ones have one {@link #identity}.
     */
    OPEN,
    /** A variable of a polymorphic definition. Equal ones have one {@link #identity}. */
    GENERIC,
    /** Anything else, such as {@code Decimal.t} or a weak type; known by its {@link #name}. */
    ABSTRACT
  }

  /** A field of a record or a member of a module, at {@code index} in its block. */
  public record Component(String name, int index, boolean mutable, ValueType type) {}

  /**
   * A constructor. With no arguments it is the integer {@code tag}, and otherwise a block of that
   * tag. An inline record's fields are the arguments, and have {@code fields} as well.
   */
  public record Alternative(
      String name, int tag, List<ValueType> arguments, List<Component> fields) {}

  private static final Map<TypeConstructor, Kind> PREDEFINED =
      Map.ofEntries(
          Map.entry(Predefined.INT, Kind.INT),
          Map.entry(Predefined.INT32, Kind.INT32),
          Map.entry(Predefined.INT64, Kind.INT64),
          Map.entry(Predefined.FLOAT, Kind.FLOAT),
          Map.entry(Predefined.BOOL, Kind.BOOL),
          Map.entry(Predefined.CHAR, Kind.CHAR),
          Map.entry(Predefined.UNIT, Kind.UNIT),
          Map.entry(Predefined.STRING, Kind.STRING),
          Map.entry(Predefined.BYTES, Kind.BYTES),
          Map.entry(Predefined.OPTION, Kind.OPTION),
          Map.entry(Predefined.LIST, Kind.LIST),
          Map.entry(Predefined.ARRAY, Kind.ARRAY),
          Map.entry(Predefined.EXN, Kind.EXCEPTION));

  /** The views that have been reached from one root, by node or by constructor and arguments. */
  private final Map<Object, ValueType> family;

  private final Kind kind;
  private final Type type;
  private final @Nullable Signature signature;
  private volatile @Nullable List<ValueType> arguments;
  private volatile @Nullable List<Component> fields;
  private volatile @Nullable List<Alternative> alternatives;

  private ValueType(
      Kind kind, Type type, @Nullable Signature signature, Map<Object, ValueType> family) {
    this.kind = kind;
    this.type = type;
    this.signature = signature;
    this.family = family;
  }

  /** Returns the view of a type whose check is finished. */
  public static ValueType of(Type type) {
    return view(type, new ConcurrentHashMap<>());
  }

  /** Returns the view of a module whose check is finished. A functor is abstract. */
  public static ValueType of(ModuleShape shape) {
    Type name = TypeConstructor.global("module", TypeConstructor.Origin.DECLARED).apply();
    return shape instanceof Signature members
        ? new ValueType(Kind.MODULE, name, members, new ConcurrentHashMap<>())
        : of(name);
  }

  public Kind kind() {
    return kind;
  }

  public Type type() {
    return type;
  }

  /** Returns the qualified name of a named type, such as {@code Decimal.t}, or else nothing. */
  public String name() {
    return type instanceof Type.Named named ? named.constructor().qualifiedName() : "";
  }

  /** Returns whether the library declares this type, and not a script's module of the same name. */
  public boolean isFromLibrary() {
    return type instanceof Type.Named named && named.constructor().isFromLibrary();
  }

  /** Returns the type constructor or variable at the root, which is equal only to itself. */
  public Object identity() {
    return type instanceof Type.Named named ? named.constructor() : type;
  }

  /** Returns whether this is a record of floats that are stored unboxed. */
  public boolean isFlat() {
    return type instanceof Type.Named named && named.constructor().isFlat();
  }

  /** Returns whether this is a handle to a Java object and then the fields that a script reads. */
  public boolean isInputRecord() {
    return type instanceof Type.Named named
        && named.constructor().origin() == TypeConstructor.Origin.INPUT_RECORD;
  }

  /** Returns whether only the module that declares the type may make its values. */
  public boolean isPrivate() {
    return type instanceof Type.Named named && named.constructor().isPrivate();
  }

  /** Returns the label of a function's parameter. */
  public Label label() {
    return type instanceof Type.Arrow arrow ? arrow.label() : Label.NONE;
  }

  public List<ValueType> arguments() {
    List<ValueType> known = arguments;
    if (known == null) {
      known = views(type.parts());
      arguments = known;
    }
    return known;
  }

  /** Returns the fields of a record in order, or the values and modules of a module. */
  public List<Component> fields() {
    List<Component> known = fields;
    if (known == null) {
      known =
          signature != null
              ? members(signature)
              : type instanceof Type.Named named ? components(named) : List.of();
      fields = known;
    }
    return known;
  }

  /** Returns the constructors of a variant, or the known tags of a polymorphic one. */
  public List<Alternative> alternatives() {
    List<Alternative> known = alternatives;
    if (known == null) {
      known =
          type instanceof Type.Variants variants
              ? tags(variants)
              : type instanceof Type.Named named ? constructors(named) : List.of();
      alternatives = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return type.toString();
  }

  private static ValueType view(Type written, Map<Object, ValueType> family) {
    Object writtenKey = key(written.resolve());
    ValueType known = family.get(writtenKey);
    if (known == null) {
      Type head = written.head();
      known = intern(key(head), new ValueType(kindOf(head), head, null, family), family);
      known = intern(writtenKey, known, family);
    }
    return known;
  }

  private static ValueType intern(Object key, ValueType view, Map<Object, ValueType> family) {
    ValueType earlier = family.putIfAbsent(key, view);
    return earlier == null ? view : earlier;
  }

  private static Object key(Type type) {
    return type instanceof Type.Named named ? named.key() : type;
  }

  private static Kind kindOf(Type head) {
    return switch (head.kind()) {
      case VARIABLE -> Kind.GENERIC;
      case ARROW -> Kind.FUNCTION;
      case TUPLE -> Kind.TUPLE;
      case VARIANTS -> Kind.POLYMORPHIC_VARIANT;
      case NAMED -> kindOf(((Type.Named) head).constructor());
    };
  }

  private static Kind kindOf(TypeConstructor constructor) {
    Kind predefined = PREDEFINED.get(constructor);
    if (predefined != null) {
      return predefined;
    }
    return switch (constructor.shape()) {
      case RECORD -> Kind.RECORD;
      case VARIANT -> Kind.VARIANT;
      case ABSTRACT ->
          constructor.origin() == TypeConstructor.Origin.OPEN_INPUT ? Kind.OPEN : Kind.ABSTRACT;
    };
  }

  private List<ValueType> views(List<Type> types) {
    List<ValueType> views = new ArrayList<>();
    for (Type part : types) {
      views.add(view(part, family));
    }
    return List.copyOf(views);
  }

  private List<Component> components(Type.Named record) {
    List<Component> components = new ArrayList<>();
    for (Field field : record.constructor().fields()) {
      components.add(
          new Component(
              field.name(),
              field.index(),
              field.mutable(),
              view(record.instantiate(field.type()), family)));
    }
    return List.copyOf(components);
  }

  private List<Component> members(Signature module) {
    List<Component> components = new ArrayList<>();
    for (Member member : module.slots()) {
      if (member instanceof Member.Value value) {
        components.add(
            new Component(value.name(), module.slot(member), false, view(value.type(), family)));
      } else if (member instanceof Member.OfModule inner) {
        components.add(new Component(inner.name(), module.slot(member), false, of(inner.shape())));
      }
    }
    return List.copyOf(components);
  }

  private List<Alternative> constructors(Type.Named variant) {
    List<Alternative> all = new ArrayList<>();
    for (Constructor constructor : variant.constructor().constructors()) {
      List<ValueType> types = views(Instance.of(variant).copy(constructor.arguments()));
      List<Component> inline =
          constructor.inlineRecord() == null ? List.of() : types.get(0).fields();
      if (!inline.isEmpty()) {
        types = inline.stream().map(Component::type).toList();
      }
      all.add(new Alternative(constructor.name(), constructor.tag(), types, inline));
    }
    return List.copyOf(all);
  }

  private List<Alternative> tags(Type.Variants variants) {
    List<Alternative> all = new ArrayList<>();
    for (Map.Entry<String, Tag> entry : variants.tags().entrySet()) {
      Tag tag = entry.getValue();
      if (tag.arguments().size() == (tag.constant() ? 0 : 1)) {
        all.add(
            new Alternative(
                entry.getKey(), Tag.hash(entry.getKey()), views(tag.arguments()), List.of()));
      }
    }
    return List.copyOf(all);
  }
}
