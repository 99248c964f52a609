package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.syntax.TypeDeclaration;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Effort;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.core.Variance;

/** Infers how the types of one group vary with their parameters, and checks the marks on them. */
final class Variances {
  private final Effort effort;

  Variances(Effort effort) {
    this.effort = effort;
  }

  void infer(
      List<TypeConstructor> types,
      List<TypeDeclaration> written,
      List<TypeConstructor> inlineRecords) {
    List<TypeConstructor> inferred = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      TypeConstructor type = types.get(i);
      if (type.shape() == TypeConstructor.Shape.ABSTRACT && !type.isAbbreviation()) {
        type.defineVariances(marks(written.get(i)));
      } else if (type.arity() > 0) {
        inferred.add(type);
      }
    }
    inferred.addAll(inlineRecords);
    solve(inferred);
    for (int i = 0; i < types.size(); i++) {
      checkMarks(types.get(i), written.get(i));
    }
  }

  /** Finds the least variances that the definitions allow, starting from none. */
  void solve(List<TypeConstructor> types) {
    for (TypeConstructor type : types) {
      type.defineVariances(Collections.nCopies(type.arity(), Variance.UNUSED));
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (TypeConstructor type : types) {
        List<Variance> variances = uses(type);
        changed |= !variances.equals(type.variances());
        type.defineVariances(variances);
      }
    }
  }

  private void checkMarks(TypeConstructor type, TypeDeclaration written) {
    if (type.arity() == 0) {
      return;
    }
    List<Variance> marks = marks(written);
    List<Variance> uses = uses(type);
    for (int i = 0; i < marks.size(); i++) {
      if (!uses.get(i).satisfies(marks.get(i))) {
        throw new CompileException(
            written.parameters().get(i).span(),
            "This parameter is marked "
                + name(marks.get(i))
                + ", but the type is "
                + name(uses.get(i))
                + " in it",
            "A parameter is contravariant left of an arrow, and invariant in a mutable field, a ref or an array.");
      }
    }
  }

  private static String name(Variance variance) {
    return variance.name().toLowerCase(Locale.ROOT);
  }

  private static List<Variance> marks(TypeDeclaration written) {
    List<Variance> marks = new ArrayList<>();
    for (TypeDeclaration.TypeParameter parameter : written.parameters()) {
      marks.add(
          switch (parameter.variance()) {
            case UNMARKED -> Variance.INVARIANT;
            case COVARIANT -> Variance.COVARIANT;
            case CONTRAVARIANT -> Variance.CONTRAVARIANT;
          });
    }
    return marks;
  }

  private List<Variance> uses(TypeConstructor type) {
    Map<Type, Variance> uses = new HashMap<>();
    if (type.manifest() != null) {
      visit(type.manifest(), Variance.COVARIANT, uses, 0);
    }
    for (Constructor constructor : type.constructors()) {
      for (Type argument : constructor.arguments()) {
        visit(argument, Variance.COVARIANT, uses, 0);
      }
    }
    for (Field field : type.fields()) {
      visit(field.type(), field.mutable() ? Variance.INVARIANT : Variance.COVARIANT, uses, 0);
    }
    List<Variance> variances = new ArrayList<>();
    for (Type parameter : type.parameters()) {
      variances.add(uses.getOrDefault(parameter, Variance.UNUSED));
    }
    return variances;
  }

  private void visit(Type written, Variance position, Map<Type, Variance> uses, int depth) {
    Type type = written.resolve();
    effort.step();
    Variance known = uses.getOrDefault(type, Variance.UNUSED);
    if (position.satisfies(known)) {
      return;
    }
    uses.put(type, known.join(position));
    List<Type> parts = type.parts();
    for (int i = 0; i < parts.size(); i++) {
      visit(
          parts.get(i), position.compose(Variance.ofPart(type, i)), uses, TooComplex.deeper(depth));
    }
  }
}
