package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.runtime.program.Layout;

/** Translates the making, reading and writing of records. */
final class Records {
  private Records() {}

  /** Makes a record; an inline one is the block of its {@code constructor}. */
  static Lambda make(
      Typed.RecordOf record, Typed.@Nullable Construct constructor, Context context) {
    TypeConstructor type = record.fields().get(0).field().owner();
    context.effort().spend(type.fields().size(), record.span());
    List<Definition> names = new ArrayList<>();
    Lambda base =
        record.base() == null
            ? Lambda.UNIT
            : Terms.name(Expressions.translate(record.base(), context), ValueKind.NOT_FLOAT, names);
    List<Lambda> fields = new ArrayList<>();
    boolean mutable = false;
    int given = 0;
    for (Field field : type.fields()) {
      mutable |= field.mutable();
      if (given < record.fields().size()
          && record.fields().get(given).field().index() == field.index()) {
        fields.add(Expressions.translate(record.fields().get(given++).value(), context));
      } else {
        fields.add(read(base, field, field.type()));
      }
    }
    return Terms.let(
        names,
        constructor != null
            ? Data.constructed(constructor, fields, mutable, context)
            : new Lambda.Block(
                type.isFlat() ? Layout.FLOAT_ARRAY : 0,
                mutable,
                fields,
                context.site(record.span())));
  }

  static Lambda get(Typed.GetField get, Context context) {
    return read(Expressions.translate(get.record(), context), get.field(), get.type());
  }

  static Lambda get(Typed.GetInputField get, Context context) {
    return read(Expressions.translate(get.record(), context), get.field(), get.type());
  }

  static Lambda set(Typed.SetField set, Context context) {
    Field field = set.field();
    Lambda record = Expressions.translate(set.record(), context);
    Lambda value = Expressions.translate(set.value(), context);
    return new Lambda.SetField(
        record, indexOf(field), field.owner().isFlat(), value, kindOf(field, set.value().type()));
  }

  static int indexOf(Field field) {
    return field.index() + (field.ofException() ? Exceptions.ARGUMENTS : 0);
  }

  /** Returns the kind of a field where it is used at {@code type}. */
  static ValueKind kindOf(Field field, Type type) {
    return field.owner().isFlat() ? ValueKind.FLOAT : Shape.kindOf(type);
  }

  private static Lambda read(Lambda record, Field field, Type type) {
    return new Lambda.Field(
        record, indexOf(field), field.mutable(), field.owner().isFlat(), kindOf(field, type));
  }
}
