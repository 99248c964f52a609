package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.ConstructorDeclaration;
import org.minicaml.compiler.syntax.FieldDeclaration;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.TypeDeclaration;
import org.minicaml.compiler.syntax.TypeExpression;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.DeclarationMatcher;
import org.minicaml.compiler.types.modules.Member;

/** Checks one group of type declarations, or an exception. */
final class TypeDeclarations {
  /** The tags that a block can have. */
  private static final int MAX_CONSTRUCTORS_WITH_ARGUMENTS = 246;

  /** How much of a type's name is repeated in the name of each of its inline records. */
  private static final int MAX_NAME = 100;

  /** A declaration whose parts are translated. Its type stays abstract until the group is. */
  private record Draft(
      TypeDeclaration written,
      TypeConstructor type,
      @Nullable Type manifest,
      List<Constructor> constructors,
      List<Field> fields) {}

  private final Context context;
  private final List<TypeConstructor> inlineRecords = new ArrayList<>();
  private final List<Type> parts = new ArrayList<>();

  TypeDeclarations(Context context) {
    this.context = context;
  }

  /** Checks a group, and brings its types into scope with their constructors and fields. */
  List<TypeConstructor> declare(boolean recursive, List<TypeDeclaration> declarations) {
    List<TypeConstructor> types = check(recursive, declarations);
    if (!recursive) {
      addTypes(types);
    }
    context.environment.addLabels(types);
    return types;
  }

  /** Checks a declaration that is not recursive, and brings nothing into scope. */
  TypeConstructor detached(TypeDeclaration declaration) {
    return check(false, List.of(declaration)).get(0);
  }

  Constructor exception(ConstructorDeclaration written) {
    int scope = ++context.level;
    TypeExpressions.Scope outer = context.types.enter(new HashMap<>(), ++context.level, true);
    Constructor exception = constructor(written, Predefined.EXN, 0, scope);
    context.types.leave(outer);
    context.level--;
    generalizeParts();
    return exception;
  }

  private List<TypeConstructor> check(boolean recursive, List<TypeDeclaration> declarations) {
    int scope = ++context.level;
    context.level++;
    List<TypeConstructor> types = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TypeDeclaration declaration : declarations) {
      context.effort.poller().step();
      requireNew(seen, declaration.name(), "type");
      types.add(blank(declaration, scope));
    }
    if (recursive) {
      addTypes(types);
    }
    List<Draft> drafts = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      context.effort.poller().step();
      drafts.add(draft(declarations.get(i), types.get(i)));
    }
    context.level--;
    generalizeParts();
    define(drafts, types);
    return types;
  }

  private void addTypes(List<TypeConstructor> types) {
    for (TypeConstructor type : types) {
      context.environment.add(new Member.OfType(type.name(), type), null);
    }
  }

  private void generalizeParts() {
    for (Type part : parts) {
      context.effort.poller().step();
      context.generalizer.generalize(part, context.level);
    }
  }

  private TypeConstructor blank(TypeDeclaration declaration, int scope) {
    if (!declaration.constraints().isEmpty()) {
      throw new CompileException(
          declaration.constraints().get(0).span(),
          "Constraints on the parameters of a type are not supported");
    }
    if (declaration.isPrivate()
        && declaration.manifest() instanceof TypeExpression.Variants row
        && (!row.closed() || row.required() != null)) {
      throw new CompileException(
          row.span(),
          "Private row types are not supported",
          "List the tags exactly: private [ `A | `B ]");
    }
    List<Type> parameters = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TypeDeclaration.TypeParameter parameter : declaration.parameters()) {
      if (parameter.name() != null) {
        TypeExpressions.requireAllowed(parameter.name(), parameter.span());
        requireNew(seen, new Name("'" + parameter.name(), parameter.span()), "parameter");
      }
      parameters.add(new Type.Variable(context.level, parameter.name()));
    }
    parts.addAll(parameters);
    return new TypeConstructor(
        declaration.name().text(),
        parameters,
        TypeConstructor.Origin.DECLARED,
        context.binder,
        scope);
  }

  private Draft draft(TypeDeclaration written, TypeConstructor type) {
    Map<String, Type> variables = new HashMap<>();
    for (int i = 0; i < type.arity(); i++) {
      String name = written.parameters().get(i).name();
      if (name != null) {
        variables.put(name, type.parameters().get(i));
      }
    }
    TypeExpressions.Scope outer = context.types.enter(variables, context.level, true);
    Type manifest = written.manifest() == null ? null : part(written.manifest(), type).type();
    Draft draft =
        new Draft(
            written,
            type,
            manifest,
            constructors(written, type),
            fields(written.fields(), type, false));
    context.types.leave(outer);
    for (Type parameter : type.parameters()) {
      if (parameter.resolve() != parameter) {
        throw new CompileException(
            written.span(), "Constraints on the parameters of a type are not supported");
      }
    }
    return draft;
  }

  /** Translates a part of a declaration, in which every variable must be a parameter. */
  private TypeExpressions.Quantified part(TypeExpression written, TypeConstructor owner) {
    TypeExpressions.Quantified part = context.types.quantified(written, context.level);
    for (Type variable : context.generalizer.variablesAbove(part.type(), context.level - 1)) {
      context.effort.spend(owner.arity());
      if (!owner.parameters().contains(variable) && !part.variables().contains(variable)) {
        throw new CompileException(
            written.span(),
            "A type variable is unbound in this declaration: "
                + variable
                + " stands for many types",
            "In a declaration, list the tags exactly: [ `A | `B ]");
      }
    }
    parts.add(part.type());
    parts.addAll(part.variables());
    return part;
  }

  private List<Constructor> constructors(TypeDeclaration written, TypeConstructor type) {
    List<Constructor> constructors = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int constants = 0;
    int blocks = 0;
    for (ConstructorDeclaration constructor : written.constructors()) {
      context.effort.poller().step();
      requireNew(seen, constructor.name(), "constructor");
      boolean constant = constructor.arguments().isEmpty() && constructor.fields().isEmpty();
      constructors.add(
          constructor(constructor, type, constant ? constants++ : blocks++, type.scope()));
      if (blocks > MAX_CONSTRUCTORS_WITH_ARGUMENTS) {
        throw new CompileException(
            constructor.span(),
            "A type can have at most "
                + MAX_CONSTRUCTORS_WITH_ARGUMENTS
                + " constructors with arguments");
      }
    }
    return constructors;
  }

  private Constructor constructor(
      ConstructorDeclaration written, TypeConstructor owner, int tag, int scope) {
    String name = written.name().text();
    List<Type> arguments = new ArrayList<>();
    for (TypeExpression argument : written.arguments()) {
      arguments.add(part(argument, owner).type());
    }
    if (!written.fields().isEmpty()) {
      TypeConstructor record =
          new TypeConstructor(
              Printable.line(owner.name(), MAX_NAME) + "." + name,
              owner.parameters(),
              TypeConstructor.Origin.INLINE_RECORD,
              context.binder,
              scope);
      record.defineRecord(fields(written.fields(), record, owner == Predefined.EXN), false);
      inlineRecords.add(record);
      arguments.add(record.generic());
      parts.addAll(arguments);
    }
    return new Constructor(name, owner, tag, arguments);
  }

  private List<Field> fields(
      List<FieldDeclaration> written, TypeConstructor owner, boolean ofException) {
    List<Field> fields = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (FieldDeclaration field : written) {
      requireNew(seen, field.name(), "field");
      TypeExpressions.Quantified type = part(field.type(), owner);
      fields.add(
          new Field(
              field.name().text(),
              owner,
              fields.size(),
              field.mutable(),
              type.type(),
              type.variables(),
              ofException));
    }
    return fields;
  }

  private static void requireNew(Set<String> seen, Name name, String noun) {
    if (!seen.add(name.text())) {
      throw new CompileException(
          name.span(), "The " + noun + " " + name.text() + " is declared twice here");
    }
  }

  private void define(List<Draft> drafts, List<TypeConstructor> types) {
    Map<TypeConstructor, Type> manifests = new HashMap<>();
    for (Draft draft : drafts) {
      if (draft.manifest() != null) {
        manifests.put(draft.type(), draft.manifest());
      }
    }
    AbbreviationCycles cycles = new AbbreviationCycles(manifests, context.effort);
    for (Draft draft : drafts) {
      context.place = draft.written().span();
      cycles.check(draft.type(), draft.written().span());
    }
    for (Draft draft : drafts) {
      draft.type().defineManifest(draft.manifest());
      draft.type().definePrivate(draft.written().isPrivate());
    }
    List<TypeDeclaration> written = new ArrayList<>();
    for (Draft draft : drafts) {
      defineShape(draft);
      written.add(draft.written());
    }
    new Variances(context.effort).infer(types, written, inlineRecords);
    for (Draft draft : drafts) {
      checkRepeated(context, draft.type(), draft.written().span());
    }
  }

  private void defineShape(Draft draft) {
    if (draft.written().shape() == TypeDeclaration.Shape.VARIANT) {
      draft.type().defineVariant(draft.constructors());
      for (Constructor constructor : draft.constructors()) {
        TypeConstructor record = constructor.inlineRecord();
        if (record != null) {
          record.definePrivate(draft.written().isPrivate());
        }
      }
    } else if (draft.written().shape() == TypeDeclaration.Shape.RECORD) {
      boolean floats = true;
      for (Field field : draft.fields()) {
        floats = floats && field.quantified().isEmpty() && isFloat(field.type());
      }
      draft.type().defineRecord(draft.fields(), floats);
    }
  }

  /** A private abbreviation of {@code float} is stored as one too. */
  private boolean isFloat(Type type) {
    Type head = context.head(type);
    while (head instanceof Type.Named named && named.constructor().manifest() != null) {
      context.effort.allocate(1);
      head = context.head(named.expand());
    }
    return head.is(Predefined.FLOAT);
  }

  /**
   * Checks that in {@code type t = u = A | B} the constructors or fields are those of {@code u}.
   */
  static void checkRepeated(Context context, TypeConstructor type, Span span) {
    Type manifest = type.manifest();
    if (manifest == null || type.shape() == TypeConstructor.Shape.ABSTRACT) {
      return;
    }
    String difference = "It is not a variant or a record with the same parameters.";
    if (manifest.resolve() instanceof Type.Named original
        && original.key().subList(1, 1 + original.parts().size()).equals(type.parameters())) {
      difference =
          new DeclarationMatcher(context.unifier, context.level)
              .difference(original.constructor(), type);
    }
    if (difference != null) {
      throw new CompileException(
          span, "This definition does not repeat that of the type " + manifest + "\n" + difference);
    }
  }
}
