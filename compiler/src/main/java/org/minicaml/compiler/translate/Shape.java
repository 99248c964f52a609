package org.minicaml.compiler.translate;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/** What a type says about its values, in enough detail to choose a comparison. */
enum Shape {
  UNKNOWN(ValueKind.ANY),
  INT(ValueKind.INT),
  FLOAT(ValueKind.FLOAT),
  /** A string or bytes. */
  BYTES(ValueKind.NOT_FLOAT),
  INT32(ValueKind.NOT_FLOAT),
  INT64(ValueKind.NOT_FLOAT),
  OTHER(ValueKind.NOT_FLOAT);

  /** Abbreviations can take exponentially many steps to expand; knowing less is always safe. */
  private static final int MAX_EXPANSIONS = 32;

  private static final int MAX_TAGS_EXAMINED = 64;

  private final ValueKind kind;

  Shape(ValueKind kind) {
    this.kind = kind;
  }

  ValueKind kind() {
    return kind;
  }

  static ValueKind kindOf(Type type) {
    return of(type).kind;
  }

  /** Returns a type with the manifests at its root expanded, or null if there are too many. */
  static @Nullable Type unfold(Type written) {
    Type type = written.resolve();
    for (int i = 0;
        type instanceof Type.Named named && named.constructor().manifest() != null;
        i++) {
      if (i == MAX_EXPANSIONS) {
        return null;
      }
      type = named.expand().resolve();
    }
    return type;
  }

  static Shape of(Type written) {
    Type type = unfold(written);
    if (type == null) {
      return UNKNOWN;
    }
    return switch (type.kind()) {
      case VARIABLE -> UNKNOWN;
      case ARROW, TUPLE -> OTHER;
      case NAMED -> of(((Type.Named) type).constructor());
      case VARIANTS -> hasOnlyConstants((Type.Variants) type) ? INT : OTHER;
    };
  }

  private static Shape of(TypeConstructor type) {
    return switch (type.shape()) {
      case VARIANT -> type.constantConstructors() == type.constructors().size() ? INT : OTHER;
      case RECORD -> OTHER;
      case ABSTRACT -> ofAbstract(type);
    };
  }

  private static Shape ofAbstract(TypeConstructor type) {
    if (type == Predefined.INT || type == Predefined.CHAR) {
      return INT;
    }
    if (type == Predefined.FLOAT) {
      return FLOAT;
    }
    if (type == Predefined.STRING || type == Predefined.BYTES) {
      return BYTES;
    }
    if (type == Predefined.INT32) {
      return INT32;
    }
    if (type == Predefined.INT64) {
      return INT64;
    }
    return Predefined.ALL.contains(type) ? OTHER : UNKNOWN;
  }

  private static boolean hasOnlyConstants(Type.Variants type) {
    if (!type.isClosed() || type.tags().size() > MAX_TAGS_EXAMINED) {
      return false;
    }
    for (Tag tag : type.tags().values()) {
      if (!tag.constant()) {
        return false;
      }
    }
    return true;
  }
}
