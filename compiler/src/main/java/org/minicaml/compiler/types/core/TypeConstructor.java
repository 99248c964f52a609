package org.minicaml.compiler.types.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A declared type, such as {@code list}. It is equal only to itself and carries its definition, so
 * no environment is needed to understand a type. It does not change once its declaration is
 * checked.
 */
public final class TypeConstructor {
  /** What the declaration lists. */
  public enum Shape {
    ABSTRACT,
    VARIANT,
    RECORD
  }

  /** Where a constructor comes from. */
  public enum Origin {
    DECLARED,
    /** The fields of a variant's constructor or of an exception. */
    INLINE_RECORD,
    /** The fields that a script reads from an input, after a handle to the Java object. */
    INPUT_RECORD,
    /** A part of an input's type that the script leaves to the Java values. */
    OPEN_INPUT,
    /** A variable that a script could not generalise and left for a later script to settle. */
    WEAK,
    /** A class of the host. */
    HOST
  }

  private static final AtomicLong LAST_ID = new AtomicLong();

  private final long id = LAST_ID.incrementAndGet();
  private final String name;
  private final List<Type> parameters;
  private final Origin origin;
  private final Binder binder;
  private int scope;
  private @Nullable Qualifier qualifier;
  private @Nullable Type manifest;
  private @Nullable Type expansion;
  private Shape shape = Shape.ABSTRACT;
  private List<Constructor> constructors = List.of();
  private List<Field> fields = List.of();
  private Map<String, Constructor> constructorsByName = Map.of();
  private Map<String, Field> fieldsByName = Map.of();
  private int constantConstructors;
  private boolean flat;
  private boolean isPrivate;
  private List<Variance> variances;

  /** Makes an abstract type. The parameters are distinct generic variables. */
  public TypeConstructor(
      String name, List<Type> parameters, Origin origin, Binder binder, int scope) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.origin = origin;
    this.binder = binder;
    this.scope = scope;
    this.variances = Collections.nCopies(parameters.size(), Variance.INVARIANT);
  }

  /** Returns a new abstract type with no parameters, which is in scope everywhere. */
  public static TypeConstructor global(String name, Origin origin) {
    return new TypeConstructor(name, List.of(), origin, Binder.TOP, Type.GROUND);
  }

  /** Returns a number that no other type constructor has, by which running scripts compare it. */
  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** Returns the name with its modules, such as {@code Decimal.t}. */
  public String qualifiedName() {
    return qualifier == null ? name : qualifier.qualify(name);
  }

  public List<Type> parameters() {
    return parameters;
  }

  public int arity() {
    return parameters.size();
  }

  public Origin origin() {
    return origin;
  }

  public Binder binder() {
    return binder;
  }

  /** Returns the lowest level of a variable that may stand for this type. */
  public int scope() {
    return scope;
  }

  /** Returns the type that this one is declared equal to. */
  public @Nullable Type manifest() {
    return manifest;
  }

  /** Returns the manifest, past any chain of mere renamings, so that a long one costs nothing. */
  Type expansion() {
    return requireNonNull(expansion);
  }

  /** Returns whether the manifest can replace this type, which a private abbreviation forbids. */
  public boolean isAbbreviation() {
    return manifest != null && !(isPrivate && shape == Shape.ABSTRACT);
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the constructors of a variant type, in order of declaration. */
  public List<Constructor> constructors() {
    return constructors;
  }

  public @Nullable Constructor constructor(String constructorName) {
    return constructorsByName.get(constructorName);
  }

  /** Returns how many of the constructors have no argument. */
  public int constantConstructors() {
    return constantConstructors;
  }

  /** Returns the fields of a record type, in order of declaration. */
  public List<Field> fields() {
    return fields;
  }

  public @Nullable Field field(String fieldName) {
    return fieldsByName.get(fieldName);
  }

  /** Returns whether this is a record of floats that are stored unboxed. */
  public boolean isFlat() {
    return flat;
  }

  public boolean isPrivate() {
    return isPrivate;
  }

  public List<Variance> variances() {
    return variances;
  }

  public Type.Named apply(Type... arguments) {
    return new Type.Named(this, List.of(arguments));
  }

  /** Returns this constructor applied to its own parameters. */
  public Type.Named generic() {
    return new Type.Named(this, parameters);
  }

  public void defineManifest(@Nullable Type type) {
    manifest = type;
    expansion = type;
    if (type instanceof Type.Named named
        && named.parts().isEmpty()
        && named.constructor().isAbbreviation()) {
      expansion = named.constructor().expansion;
    }
  }

  public void defineVariant(List<Constructor> declared) {
    shape = Shape.VARIANT;
    constructors = List.copyOf(declared);
    constructorsByName = new HashMap<>();
    constantConstructors = 0;
    for (Constructor constructor : declared) {
      constructorsByName.put(constructor.name(), constructor);
      constantConstructors += constructor.arguments().isEmpty() ? 1 : 0;
    }
  }

  public void defineRecord(List<Field> declared, boolean flatFloats) {
    shape = Shape.RECORD;
    fields = List.copyOf(declared);
    flat = flatFloats;
    fieldsByName = new HashMap<>();
    for (Field field : declared) {
      fieldsByName.put(field.name(), field);
    }
  }

  public void definePrivate(boolean readOnly) {
    isPrivate = readOnly;
  }

  public void defineVariances(List<Variance> computed) {
    variances = List.copyOf(computed);
  }

  /** Records the module that declares this type, unless one is known or the type is finished. */
  public void placeIn(Qualifier module) {
    if (qualifier == null && scope != Type.GROUND) {
      qualifier = module;
    }
  }

  public boolean isFromLibrary() {
    return qualifier != null && qualifier.isInLibrary();
  }

  public boolean isPlacedIn(Qualifier module) {
    return qualifier == module;
  }

  /** Returns an abstract type of this name and these parameters, to be {@link #defineLike} this. */
  public TypeConstructor blankCopy(Binder owner, int ownerScope) {
    TypeConstructor copy = new TypeConstructor(name, parameters, origin, owner, ownerScope);
    copy.variances = variances;
    return copy;
  }

  /** Gives this type the definition of another with the same parameters, rewritten. */
  public void defineLike(TypeConstructor model, Rewriter rewriter) {
    defineManifest(model.manifest == null ? null : rewriter.type(model.manifest));
    isPrivate = model.isPrivate;
    if (model.shape == Shape.VARIANT) {
      List<Constructor> copies = new ArrayList<>();
      for (Constructor constructor : model.constructors) {
        copies.add(constructor.withArguments(this, rewriter.types(constructor.arguments())));
      }
      defineVariant(copies);
    } else if (model.shape == Shape.RECORD) {
      List<Field> copies = new ArrayList<>();
      for (Field field : model.fields) {
        copies.add(
            new Field(
                field.name(),
                this,
                field.index(),
                field.mutable(),
                rewriter.type(field.type()),
                rewriter.types(field.quantified()),
                field.ofException()));
      }
      defineRecord(copies, model.flat);
    }
  }

  /** Returns the types that the declaration is made of. */
  public List<Type> declaredTypes() {
    List<Type> types = new ArrayList<>();
    if (manifest != null) {
      types.add(manifest);
    }
    for (Constructor constructor : constructors) {
      types.addAll(constructor.arguments());
    }
    for (Field field : fields) {
      types.add(field.type());
    }
    return types;
  }

  /** Returns a measure of the memory that a copy takes. */
  public int size() {
    return 2 + constructors.size() + fields.size();
  }

  void makeGlobal() {
    scope = Type.GROUND;
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
