package org.minicaml.compiler.types.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minicaml.runtime.program.PredefinedException;

/** The types that exist before the library does. */
public final class Predefined {
  public static final TypeConstructor INT = declare("int");
  public static final TypeConstructor CHAR = declare("char");
  public static final TypeConstructor STRING = declare("string");
  public static final TypeConstructor BYTES = declare("bytes");
  public static final TypeConstructor FLOAT = declare("float");
  public static final TypeConstructor INT32 = declare("int32");
  public static final TypeConstructor INT64 = declare("int64");
  public static final TypeConstructor BOOL = declare("bool");
  public static final TypeConstructor UNIT = declare("unit");
  public static final TypeConstructor EXN = declare("exn");
  public static final TypeConstructor ARRAY = declare("array", Variance.INVARIANT);
  public static final TypeConstructor LIST = declare("list", Variance.COVARIANT);
  public static final TypeConstructor OPTION = declare("option", Variance.COVARIANT);
  public static final TypeConstructor LAZY = declare("lazy_t", Variance.COVARIANT);
  public static final TypeConstructor FORMAT6 = declareInvariant("format6", 6);
  public static final TypeConstructor FORMAT4 = declareInvariant("format4", 4);
  public static final TypeConstructor FORMAT = declareInvariant("format", 3);

  public static final List<TypeConstructor> ALL =
      List.of(
          INT, CHAR, STRING, BYTES, FLOAT, INT32, INT64, BOOL, UNIT, EXN, ARRAY, LIST, OPTION, LAZY,
          FORMAT6, FORMAT4, FORMAT);

  public static final Type INT_TYPE = INT.apply();
  public static final Type CHAR_TYPE = CHAR.apply();
  public static final Type STRING_TYPE = STRING.apply();
  public static final Type FLOAT_TYPE = FLOAT.apply();
  public static final Type INT32_TYPE = INT32.apply();
  public static final Type INT64_TYPE = INT64.apply();
  public static final Type BOOL_TYPE = BOOL.apply();
  public static final Type UNIT_TYPE = UNIT.apply();
  public static final Type EXN_TYPE = EXN.apply();

  public static final Constructor FALSE = new Constructor("false", BOOL, 0, List.of());
  public static final Constructor TRUE = new Constructor("true", BOOL, 1, List.of());
  public static final Constructor NOTHING = new Constructor("()", UNIT, 0, List.of());
  public static final Constructor NIL = new Constructor("[]", LIST, 0, List.of());
  public static final Constructor CONS =
      new Constructor("::", LIST, 0, List.of(LIST.parameters().get(0), LIST.generic()));
  public static final Constructor NONE = new Constructor("None", OPTION, 0, List.of());
  public static final Constructor SOME = new Constructor("Some", OPTION, 0, OPTION.parameters());

  static {
    BOOL.defineVariant(List.of(FALSE, TRUE));
    UNIT.defineVariant(List.of(NOTHING));
    LIST.defineVariant(List.of(NIL, CONS));
    OPTION.defineVariant(List.of(NONE, SOME));
    List<Type> four = FORMAT4.parameters();
    FORMAT4.defineManifest(
        FORMAT6.apply(
            four.get(0), four.get(1), four.get(2), four.get(2), four.get(2), four.get(3)));
    List<Type> three = FORMAT.parameters();
    FORMAT.defineManifest(FORMAT4.apply(three.get(0), three.get(1), three.get(2), three.get(2)));
  }

  private Predefined() {}

  /** Returns the constructor of a predefined exception. */
  public static Constructor exception(PredefinedException exception) {
    List<Type> arguments =
        switch (exception) {
          case OUT_OF_MEMORY,
              END_OF_FILE,
              DIVISION_BY_ZERO,
              NOT_FOUND,
              STACK_OVERFLOW,
              SYS_BLOCKED_IO ->
              List.of();
          case SYS_ERROR, FAILURE, INVALID_ARGUMENT, HOST_ERROR -> List.of(STRING_TYPE);
          case MATCH_FAILURE, ASSERT_FAILURE, UNDEFINED_RECURSIVE_MODULE ->
              List.of(new Type.Tuple(List.of(STRING_TYPE, INT_TYPE, INT_TYPE)));
        };
    String name = exception.constructor();
    return new Constructor(name.substring(name.indexOf('.') + 1), EXN, 0, arguments);
  }

  private static TypeConstructor declareInvariant(String name, int arity) {
    Variance[] variances = new Variance[arity];
    Arrays.fill(variances, Variance.INVARIANT);
    return declare(name, variances);
  }

  private static TypeConstructor declare(String name, Variance... variances) {
    List<Type> parameters = new ArrayList<>();
    for (int i = 0; i < variances.length; i++) {
      parameters.add(new Type.Variable(Type.GENERIC));
    }
    TypeConstructor type =
        new TypeConstructor(
            name, parameters, TypeConstructor.Origin.DECLARED, Binder.TOP, Type.GROUND);
    type.defineVariances(List.of(variances));
    return type;
  }
}
