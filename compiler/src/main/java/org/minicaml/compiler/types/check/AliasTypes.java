package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.tree.TypedPattern;

/**
 * Gives the variable of {@code p as x} the most general type that a value which matches {@code p}
 * has. That is why {@code Error _ as e -> e} may change the type of the {@code Ok} side.
 */
final class AliasTypes {
  private static final String MISMATCH = "This pattern has type %s, but its alias needs %s";

  private final Context context;
  private final Set<TypedPattern> annotated;

  AliasTypes(Context context, Set<TypedPattern> annotated) {
    this.context = context;
    this.annotated = annotated;
  }

  Type of(TypedPattern pattern) {
    context.effort.allocate(1);
    if (annotated.contains(pattern)) {
      return pattern.type();
    }
    return switch (pattern.kind()) {
      case ANY, VARIABLE, LITERAL, RANGE, ARRAY_OF, LAZY -> pattern.type();
      case ALIAS -> of(((TypedPattern.Alias) pattern).pattern());
      case TUPLE -> tuple((TypedPattern.Tuple) pattern);
      case CONSTRUCT -> construct((TypedPattern.Construct) pattern);
      case VARIANT -> variant((TypedPattern.Variant) pattern);
      case RECORD_OF -> record((TypedPattern.RecordOf) pattern);
      case OR -> or((TypedPattern.Or) pattern);
    };
  }

  private Type tuple(TypedPattern.Tuple tuple) {
    List<Type> elements = new ArrayList<>();
    for (TypedPattern element : tuple.elements()) {
      elements.add(of(element));
    }
    return new Type.Tuple(elements);
  }

  private Type construct(TypedPattern.Construct construct) {
    Constructor constructor = construct.constructor();
    if (constructor.owner().isPrivate() || constructor.owner().arity() == 0) {
      return construct.type();
    }
    Type.Named result = context.fresh(constructor.owner());
    for (int i = 0; i < construct.arguments().size(); i++) {
      TypedPattern argument = construct.arguments().get(i);
      context.unify(
          of(argument),
          context.instantiate(constructor.arguments().get(i), result),
          argument.span(),
          MISMATCH);
    }
    return result;
  }

  private Type variant(TypedPattern.Variant variant) {
    SortedMap<String, Tag> tags = new TreeMap<>();
    Type argument = variant.argument() == null ? null : of(variant.argument());
    tags.put(variant.tag(), Tag.of(true, argument));
    return new Type.Variants(
        Math.max(context.level, argument == null ? 0 : argument.level()), tags, false);
  }

  private Type record(TypedPattern.RecordOf record) {
    TypeConstructor owner = record.fields().get(0).field().owner();
    if (owner.isPrivate() || owner.arity() == 0) {
      return record.type();
    }
    Map<String, TypedPattern> listed = new HashMap<>();
    for (TypedPattern.FieldPattern field : record.fields()) {
      listed.put(field.field().name(), field.pattern());
    }
    Type.Named matched = context.fresh(owner);
    context.unify(matched, record.type(), record.span(), MISMATCH);
    Type.Named result = context.fresh(owner);
    for (Field field : owner.fields()) {
      TypedPattern pattern =
          field.mutable() || !field.quantified().isEmpty() ? null : listed.get(field.name());
      Type held = pattern != null ? of(pattern) : context.instantiate(field.type(), matched);
      context.unify(held, context.instantiate(field.type(), result), record.span(), MISMATCH);
    }
    return result;
  }

  private Type or(TypedPattern.Or or) {
    Type type = context.fresh();
    for (TypedPattern alternative : or.alternatives()) {
      context.unify(of(alternative), type, alternative.span(), MISMATCH);
    }
    return type;
  }
}
