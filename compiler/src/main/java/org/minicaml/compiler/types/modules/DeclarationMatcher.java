package org.minicaml.compiler.types.modules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Instance;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.core.Unifier;

/** Compares a type's declaration with one that may say less about it. */
public final class DeclarationMatcher {
  private final Unifier unifier;
  private final int level;

  /** Makes a matcher for types whose variables are at most at {@code level}. */
  public DeclarationMatcher(Unifier unifier, int level) {
    this.unifier = unifier;
    this.level = level + 1;
  }

  /**
   * Returns a sentence on what {@code wanted} says that is not true of {@code actual}, if anything.
   */
  public @Nullable String difference(TypeConstructor actual, TypeConstructor wanted) {
    if (actual.arity() != wanted.arity()) {
      return "They have different numbers of parameters.";
    }
    List<Type> arguments = Instance.rigidAt(level).copy(actual.parameters());
    Type.Named given = new Type.Named(actual, arguments);
    Type.Named required = new Type.Named(wanted, arguments);
    if (wanted.manifest() != null && !isManifestTrue(given, required)) {
      return "They are not the same type.";
    }
    if (wanted.shape() != TypeConstructor.Shape.ABSTRACT) {
      return definitionDifference(given, required);
    }
    for (int i = 0; wanted.manifest() == null && i < actual.arity(); i++) {
      if (!actual.variances().get(i).satisfies(wanted.variances().get(i))) {
        return "Their variances do not agree.";
      }
    }
    return null;
  }

  boolean sameException(Constructor actual, Constructor wanted) {
    Type.Named exn = Predefined.EXN.generic();
    return argumentDifference(exn, actual, exn, wanted) == null;
  }

  private boolean isManifestTrue(Type.Named given, Type.Named required) {
    if (required.constructor().isAbbreviation()) {
      return unifier.unifies(given, required.expand());
    }
    Type revealed = given;
    while (!unifier.unifies(revealed, required.expand())) {
      if (!(revealed.head() instanceof Type.Named named)
          || named.constructor().manifest() == null) {
        return false;
      }
      revealed = named.expand();
    }
    return true;
  }

  private @Nullable String definitionDifference(Type.Named given, Type.Named required) {
    TypeConstructor actual = given.constructor();
    TypeConstructor wanted = required.constructor();
    if (actual.shape() != wanted.shape()) {
      return wanted.shape() == TypeConstructor.Shape.RECORD
          ? "Only one of them is a record."
          : "Only one of them is a variant.";
    }
    if (actual.isPrivate() && !wanted.isPrivate()) {
      return "A private type would be revealed.";
    }
    return wanted.shape() == TypeConstructor.Shape.RECORD
        ? fieldDifference(given, required)
        : constructorDifference(given, required);
  }

  private @Nullable String constructorDifference(Type.Named given, Type.Named required) {
    List<Constructor> actual = given.constructor().constructors();
    List<Constructor> wanted = required.constructor().constructors();
    String difference = nameDifference("constructor", actual, wanted);
    for (int i = 0; difference == null && i < actual.size(); i++) {
      difference = argumentDifference(given, actual.get(i), required, wanted.get(i));
    }
    return difference;
  }

  private @Nullable String argumentDifference(
      Type.Named given, Constructor actual, Type.Named required, Constructor wanted) {
    List<Type> offered = Instance.of(given).copy(actual.arguments());
    List<Type> needed = Instance.of(required).copy(wanted.arguments());
    if (actual.inlineRecord() != null && wanted.inlineRecord() != null) {
      return fieldDifference((Type.Named) offered.get(0), (Type.Named) needed.get(0));
    }
    if (offered.size() != needed.size()) {
      return "The constructor " + actual + " has different numbers of arguments.";
    }
    for (int i = 0; i < offered.size(); i++) {
      if (!unifier.unifies(offered.get(i), needed.get(i))) {
        return "The constructor " + actual + " has arguments of different types.";
      }
    }
    return null;
  }

  private @Nullable String fieldDifference(Type.Named given, Type.Named required) {
    List<Field> actual = given.constructor().fields();
    List<Field> wanted = required.constructor().fields();
    String difference = nameDifference("field", actual, wanted);
    for (int i = 0; difference == null && i < actual.size(); i++) {
      if (actual.get(i).mutable() != wanted.get(i).mutable()) {
        difference = "The field " + actual.get(i) + " is mutable in only one of them.";
      } else if (!isAsGeneral(given, actual.get(i), required, wanted.get(i))
          || !isAsGeneral(required, wanted.get(i), given, actual.get(i))) {
        difference = "The field " + actual.get(i) + " has different types.";
      }
    }
    if (difference == null && given.constructor().isFlat() != required.constructor().isFlat()) {
      return "Only one of them is known to hold floats alone, so they are stored differently.";
    }
    return difference;
  }

  private boolean isAsGeneral(Type.Named record, Field field, Type.Named otherRecord, Field other) {
    Type specific =
        Instance.at(level + 1)
            .bind(otherRecord.constructor().parameters(), otherRecord.parts())
            .fixing(other.quantified())
            .copy(other.type());
    Type general =
        Instance.at(level + 1)
            .bind(record.constructor().parameters(), record.parts())
            .copy(field.type());
    return unifier.unifies(general, specific);
  }

  private static @Nullable String nameDifference(String noun, List<?> actual, List<?> wanted) {
    int common = Math.min(actual.size(), wanted.size());
    for (int i = 0; i < common; i++) {
      if (!actual.get(i).toString().equals(wanted.get(i).toString())) {
        return "The "
            + noun
            + " number "
            + (i + 1)
            + " is "
            + actual.get(i)
            + " in one and "
            + wanted.get(i)
            + " in the other.";
      }
    }
    if (actual.size() == wanted.size()) {
      return null;
    }
    return "Only one of them has the "
        + noun
        + " "
        + (actual.size() > common ? actual : wanted).get(common)
        + ".";
  }
}
