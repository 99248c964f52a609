package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Instance;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.tree.Typed;

/** Checks the making of records and variants, and the use of fields. */
final class Records {
  private final Context context;

  Records(Context context) {
    this.context = context;
  }

  static boolean isInlineRecord(Type type) {
    return type.resolve() instanceof Type.Named named
        && named.constructor().origin() == TypeConstructor.Origin.INLINE_RECORD;
  }

  static CompileException escapingInlineRecord(Span span) {
    return new CompileException(
        span,
        "An inline record cannot leave its constructor",
        "Use its fields, or put it back under the same constructor.");
  }

  /** Returns the positions in a list of fields, in the order in which the fields are declared. */
  static List<Integer> inDeclaredOrder(List<Field> fields) {
    SortedMap<Integer, Integer> positions = new TreeMap<>();
    for (int i = 0; i < fields.size(); i++) {
      positions.put(fields.get(i).index(), i);
    }
    return new ArrayList<>(positions.values());
  }

  Typed construct(Expression.Construct construct, Expected expected) {
    Bound found = context.labels.constructor(construct.constructor(), expected.type());
    Constructor constructor = ((Member.OfConstructor) found.member()).constructor();
    int arity = constructor.arguments().size();
    List<Expression> written =
        construct.argument() == null ? List.of() : List.of(construct.argument());
    if (arity > 1 && construct.argument() instanceof Expression.Tuple tuple) {
      written = tuple.elements();
    }
    if (written.size() != arity) {
      throw TypeErrors.constructorArity(constructor, written.size(), construct.span());
    }
    requirePublic(constructor.owner(), construct.span());
    Type.Named type = context.fresh(constructor.owner());
    context.expect(type, expected, construct);
    List<Typed> arguments = new ArrayList<>(arity);
    for (int i = 0; i < arity; i++) {
      Expected wanted =
          new Expected(
              context.instantiate(constructor.arguments().get(i), type),
              Expected.Reason.CONSTRUCTOR,
              null,
              constructor.name());
      arguments.add(
          constructor.inlineRecord() == null
              ? context.calls.argument(written.get(i), wanted)
              : inlineRecord(written.get(i), wanted));
    }
    return new Typed.Construct(constructor, found.address(), arguments, type, construct.span());
  }

  Typed record(Expression.RecordOf record, Expected expected, boolean inline) {
    Typed base = record.base() == null ? null : holder(record.base());
    List<LongName> names = new ArrayList<>();
    for (Expression.FieldValue field : record.fields()) {
      names.add(field.field());
    }
    boolean fromBase = base != null && context.labels.recordType(expected.type()) == null;
    List<Field> fields =
        context.labels.fields(
            names, fromBase ? requireNonNull(base).type() : expected.type(), base == null);
    TypeConstructor owner = fields.get(0).owner();
    if (owner.origin() == TypeConstructor.Origin.INLINE_RECORD && !inline) {
      throw escapingInlineRecord(record.span());
    }
    requirePublic(owner, record.span());
    Type.Named type = context.fresh(owner);
    context.expect(type, expected, record);
    List<Typed.FieldValue> values = new ArrayList<>();
    for (int i : inDeclaredOrder(fields)) {
      values.add(
          new Typed.FieldValue(
              fields.get(i), value(fields.get(i), type, record.fields().get(i).value())));
    }
    List<Field> others = new ArrayList<>();
    context.effort.spend(owner.fields().size());
    int given = 0;
    for (Field field : owner.fields()) {
      if (given < values.size() && values.get(given).field().index() == field.index()) {
        given++;
      } else {
        others.add(field);
      }
    }
    if (base != null) {
      keep(others, base, requireNonNull(record.base()), type);
    } else if (!others.isEmpty()) {
      throw new CompileException(
          record.span(),
          "This record of type "
              + owner
              + " is missing the field"
              + (others.size() == 1 ? " " : "s ")
              + Wording.list(others));
    }
    return new Typed.RecordOf(base, values, type, record.span());
  }

  Typed get(Expression.GetField get, Expected expected) {
    Typed record = holder(get.record());
    LongName name = get.field();
    Typed value;
    if (context.head(record.type()) instanceof Type.Variable unknown
        && isRequirement(unknown, name)) {
      value =
          new Typed.GetInputField(
              record,
              name.name(),
              context.inputs.requireField(unknown, name.name(), name.span()),
              get.span());
    } else {
      requireSomeField(record, name);
      value = read(record, name, get.span());
    }
    context.expect(value.type(), expected, get);
    return value;
  }

  /** Reads a field that a record type declares. */
  Typed read(Typed record, LongName name, Span span) {
    Field field = context.labels.field(name, record.type());
    return new Typed.GetField(
        record, field, context.instantiate(field.type(), owner(record, field)), span);
  }

  Typed set(Expression.SetField set, Expected expected) {
    Typed record = holder(set.record());
    requireSomeField(record, set.field());
    Field field = context.labels.field(set.field(), record.type());
    Type.Named owner = owner(record, field);
    if (!field.mutable()) {
      throw new CompileException(
          set.span(),
          "The field " + field + " is not mutable",
          "Declare it as mutable "
              + field
              + ", or make a changed copy: { r with "
              + field
              + " = ... }");
    }
    requirePublic(field.owner(), set.span());
    Typed value = value(field, owner, set.value());
    context.expect(Predefined.UNIT_TYPE, expected, set);
    return new Typed.SetField(record, field, value, Predefined.UNIT_TYPE, set.span());
  }

  /** A field that no record type declares, or one more of what is read as an input, is required. */
  private boolean isRequirement(Type.Variable record, LongName name) {
    return !name.isQualified()
        && !record.isRigid()
        && context.inputs.arePossible()
        && (!record.required().isEmpty() || context.names.label(Namespace.FIELD, name) == null);
  }

  private void requireSomeField(Typed record, LongName name) {
    Type head = context.head(record.type());
    if (!(head instanceof Type.Variable)
        && context.labels.recordType(head) == null
        && context.names.label(Namespace.FIELD, name) == null) {
      throw Context.error(
          name.span(),
          "Unbound record field "
              + name
              + ": this is a value of type "
              + record.type()
              + ", which has no fields",
          TypeHints.forMethodCall(context, head, name.name()));
    }
  }

  private Type.Named owner(Typed record, Field field) {
    Type.Named owner = context.fresh(field.owner());
    context.unify(
        record.type(),
        owner,
        record.span(),
        "This expression has type %s, but the field "
            + field.name().replace("%", "%%")
            + " belongs to %s");
    return owner;
  }

  /** Infers an expression whose fields are used, which may therefore name an inline record. */
  private Typed holder(Expression record) {
    return record instanceof Expression.Variable variable
        ? context.expressions.use(variable.name(), variable.span())
        : context.expressions.infer(record);
  }

  private Typed inlineRecord(Expression argument, Expected expected) {
    if (argument instanceof Expression.RecordOf record) {
      return record(record, expected, true);
    }
    if (!(argument instanceof Expression.Variable)) {
      throw new CompileException(
          argument.span(),
          "The constructor "
              + expected.detail()
              + " takes an inline record: "
              + expected.detail()
              + " { ... }");
    }
    Typed variable = holder(argument);
    if (!isInlineRecord(variable.type())) {
      throw new CompileException(
          argument.span(),
          "The constructor "
              + expected.detail()
              + " takes an inline record, but this has type "
              + variable.type());
    }
    context.expect(variable.type(), expected, argument);
    return variable;
  }

  /** The fields that are copied keep their types. The others may change the record's arguments. */
  private void keep(List<Field> kept, Typed base, Expression written, Type.Named result) {
    Type.Named before = context.fresh(result.constructor());
    context.expect(base.type(), Expected.of(before, Expected.Reason.RECORD), written);
    for (Field field : result.parts().isEmpty() ? List.<Field>of() : kept) {
      context.unify(
          context.instantiate(field.type(), before),
          context.instantiate(field.type(), result),
          base.span(),
          "The field " + field + " of this record has type %s, but its copy needs %s");
    }
  }

  private Typed value(Field field, Type.Named owner, Expression written) {
    if (field.quantified().isEmpty()) {
      return context.calls.argument(
          written,
          new Expected(
              context.instantiate(field.type(), owner), Expected.Reason.FIELD, null, field.name()));
    }
    Instance instance =
        Instance.at(++context.level)
            .bind(owner.constructor().parameters(), owner.parts())
            .fixing(field.quantified());
    Type type = instance.copy(field.type());
    List<Type> fixed = instance.copy(field.quantified());
    Typed value =
        context.calls.argument(
            written, new Expected(type, Expected.Reason.FIELD, null, field.name()));
    context.level--;
    context.bindings.requirePolymorphic(value, type, fixed);
    return value;
  }

  private static void requirePublic(TypeConstructor type, Span span) {
    if (type.isPrivate()) {
      throw new CompileException(
          span,
          "The type " + type + " is private, so its values cannot be made or changed here",
          "Use the functions of the module that declares it.");
    }
  }
}
