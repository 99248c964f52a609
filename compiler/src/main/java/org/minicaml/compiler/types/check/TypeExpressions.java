package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.TypeExpression;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;

/** Turns the types that a script writes into types. */
final class TypeExpressions {
  /**
   * The named type variables of one item of a structure or a signature.
   *
   * @param level where new ones are made, so that only the item itself can generalise them
   * @param closed whether they are the parameters of a declaration, and no others may be used
   */
  record Scope(Map<String, Type> variables, int level, boolean closed) {}

  /** A type with the variables that {@code 'a 'b.} quantifies in it. */
  record Quantified(Type type, List<Type> variables) {}

  private final Context context;

  /** The one node of each locally abstract type in scope, which is released when its scope ends. */
  private final Map<TypeConstructor, Type.Named> locallyAbstract = new HashMap<>();

  private Scope scope = new Scope(new HashMap<>(), Type.GLOBAL, false);

  TypeExpressions(Context context) {
    this.context = context;
  }

  /** Starts a scope for type variables, and returns the one to {@link #leave} it for. */
  Scope enter(Map<String, Type> variables, int level, boolean closed) {
    Scope outer = scope;
    scope = new Scope(variables, level, closed);
    return outer;
  }

  void leave(Scope outer) {
    scope = outer;
  }

  /** Declares a locally abstract type in the current binder and level. */
  Type.Named declareLocallyAbstract(String name) {
    TypeConstructor constructor =
        new TypeConstructor(
            name, List.of(), TypeConstructor.Origin.DECLARED, context.binder, context.level);
    Type.Named type = constructor.apply();
    locallyAbstract.put(constructor, type);
    context.environment.add(new Member.OfType(name, constructor), null);
    return type;
  }

  /** Returns the scheme of a {@code val} or an {@code external}. */
  Type scheme(TypeExpression written) {
    Scope outer = enter(new HashMap<>(), ++context.level, false);
    Type type = translate(written);
    context.generalizer.generalize(type, --context.level);
    leave(outer);
    return type;
  }

  /**
   * Translates a type that may begin with {@code 'a.}; those variables are made at {@code level}.
   */
  Quantified quantified(TypeExpression written, int level) {
    if (!(written instanceof TypeExpression.Poly poly)) {
      return new Quantified(translate(written), List.of());
    }
    Map<String, @Nullable Type> hidden = new HashMap<>();
    List<Type> variables = new ArrayList<>();
    for (String name : new LinkedHashSet<>(poly.variables())) {
      Type variable = new Type.Variable(level, name);
      variables.add(variable);
      hidden.put(name, scope.variables().put(name, variable));
    }
    Type type = translate(poly.type());
    for (Map.Entry<String, @Nullable Type> entry : hidden.entrySet()) {
      Type outer = entry.getValue();
      if (outer == null) {
        scope.variables().remove(entry.getKey());
      } else {
        scope.variables().put(entry.getKey(), outer);
      }
    }
    variables.replaceAll(Type::resolve);
    for (Type variable : variables) {
      boolean free =
          variable instanceof Type.Variable
              || (variable instanceof Type.Variants row && !row.isExact());
      if (!free || variable.level() != level) {
        throw new CompileException(
            written.span(),
            "A variable that this type quantifies is fixed by an alias, as " + variable);
      }
    }
    return new Quantified(type, variables);
  }

  Type translate(TypeExpression written) {
    context.place = written.span();
    context.effort.step();
    return switch (written.kind()) {
      case ANY -> any(written);
      case VARIABLE -> variable((TypeExpression.Variable) written);
      case ARROW -> arrow((TypeExpression.Arrow) written);
      case TUPLE -> new Type.Tuple(translate(((TypeExpression.Tuple) written).elements()));
      case NAMED -> named((TypeExpression.Named) written);
      case APPLIED -> applied((TypeExpression.Applied) written);
      case ALIAS -> alias((TypeExpression.Alias) written);
      case VARIANTS -> variants((TypeExpression.Variants) written);
      case POLY ->
          throw new CompileException(
              written.span(),
              "A polymorphic type can annotate only a record field or the name that a let defines");
    };
  }

  List<Type> translate(List<TypeExpression> written) {
    List<Type> types = new ArrayList<>(written.size());
    for (TypeExpression type : written) {
      types.add(translate(type));
    }
    return types;
  }

  /**
   * Returns the exact variant type that {@code type} must be, to be included or matched by name.
   */
  Type.Variants exactVariants(Type type, Span span) {
    if (context.head(type) instanceof Type.Variants variants && variants.isExact()) {
      return variants;
    }
    throw new CompileException(
        span, "The type " + type + " is not a polymorphic variant type whose tags are known");
  }

  /** Names that begin with an underscore are kept for the weak variables in messages. */
  static void requireAllowed(String variable, Span span) {
    if (variable.startsWith("_")) {
      throw new CompileException(
          span, "The type variable name '" + variable + " is not allowed in programs");
    }
  }

  private Type any(TypeExpression written) {
    if (scope.closed()) {
      throw new CompileException(
          written.span(), "A type declaration cannot leave a type unknown with _");
    }
    return context.fresh();
  }

  private Type variable(TypeExpression.Variable written) {
    String name = written.name();
    Type variable = scope.variables().get(name);
    if (variable != null) {
      return variable;
    }
    if (scope.closed()) {
      throw new CompileException(
          written.span(),
          "The type variable '" + name + " is unbound in this declaration",
          "A type lists its variables as parameters: type '" + name + " name = ...");
    }
    requireAllowed(name, written.span());
    variable = new Type.Variable(scope.level(), name);
    scope.variables().put(name, variable);
    return variable;
  }

  private Type arrow(TypeExpression.Arrow arrow) {
    Type parameter = translate(arrow.parameter());
    return new Type.Arrow(
        arrow.label(),
        arrow.label().isOptional() ? Predefined.OPTION.apply(parameter) : parameter,
        translate(arrow.result()));
  }

  private Type named(TypeExpression.Named named) {
    return apply(context.names.find(Namespace.TYPE, named.name()), named.arguments(), named.span());
  }

  private Type applied(TypeExpression.Applied applied) {
    Bound module = new ModuleExpressions(context).path(applied.module());
    return apply(
        context.names.within(module, Namespace.TYPE, applied.name()),
        applied.arguments(),
        applied.span());
  }

  private Type apply(Bound bound, List<TypeExpression> arguments, Span span) {
    TypeConstructor constructor = ((Member.OfType) bound.member()).type();
    int arity = constructor.arity();
    if (arity > 1
        && arguments.size() == 1
        && arguments.get(0) instanceof TypeExpression.Any
        && !scope.closed()) {
      return context.fresh(constructor);
    }
    if (arguments.size() != arity) {
      List<String> hints =
          arity == 0
              ? List.of()
              : List.of("Arguments come before the type's name, as in: " + constructor.generic());
      throw Context.error(
          span,
          "The type "
              + constructor
              + " takes "
              + Wording.count(arity, "argument")
              + ", but is given "
              + arguments.size(),
          hints);
    }
    Type unique = locallyAbstract.get(constructor);
    return unique != null ? unique : new Type.Named(constructor, translate(arguments));
  }

  private Type alias(TypeExpression.Alias alias) {
    Type variable = scope.variables().get(alias.variable());
    if (variable == null) {
      variable = new Type.Variable(scope.level(), alias.variable());
      scope.variables().put(alias.variable(), variable);
    }
    // A variant type that is named by a quantified variable is quantified with it.
    int level = context.level;
    context.level = Math.max(level, variable.level());
    Type type = translate(alias.type());
    context.level = level;
    context.unify(type, variable, alias.span(), "This type is %s, but its alias stands for %s");
    return type;
  }

  private Type variants(TypeExpression.Variants written) {
    SortedMap<String, Tag> tags = new TreeMap<>();
    Set<String> required =
        written.required() == null ? null : new LinkedHashSet<>(written.required());
    for (TypeExpression.RowField field : written.fields()) {
      if (field instanceof TypeExpression.Tag tag) {
        addTag(
            tags,
            tag.tag(),
            new Tag(true, tag.constant(), translate(tag.arguments())),
            required,
            tag.span());
      } else {
        TypeExpression inherited = ((TypeExpression.Inherit) field).type();
        for (Map.Entry<String, Tag> tag :
            exactVariants(translate(inherited), inherited.span()).tags().entrySet()) {
          addTag(tags, tag.getKey(), tag.getValue(), required, inherited.span());
        }
      }
    }
    for (String name : required == null ? Set.<String>of() : required) {
      if (!tags.containsKey(name)) {
        throw new CompileException(
            written.span(), "The tag `" + name + " is required, but is not among the tags allowed");
      }
    }
    int level = context.level;
    for (Tag tag : tags.values()) {
      for (Type argument : tag.arguments()) {
        level = Math.max(level, argument.level());
      }
    }
    return new Type.Variants(level, tags, written.closed());
  }

  private void addTag(
      Map<String, Tag> tags, String name, Tag listed, @Nullable Set<String> required, Span span) {
    context.effort.allocate(1);
    context.labels.noteTag(name, span);
    boolean present = required == null || required.contains(name);
    if (present && listed.arguments().size() > (listed.constant() ? 0 : 1)) {
      throw new CompileException(
          span, "The tag `" + name + " is present, so it cannot have several types");
    }
    Tag earlier = tags.putIfAbsent(name, new Tag(present, listed.constant(), listed.arguments()));
    if (earlier == null) {
      return;
    }
    if (earlier.constant() != listed.constant()
        || earlier.arguments().size() != listed.arguments().size()) {
      throw new CompileException(
          span, "The tag `" + name + " is listed twice, with different arguments");
    }
    for (int i = 0; i < listed.arguments().size(); i++) {
      context.unify(
          listed.arguments().get(i),
          earlier.arguments().get(i),
          span,
          "This tag has an argument of type %s, but was listed before with %s");
    }
  }
}
