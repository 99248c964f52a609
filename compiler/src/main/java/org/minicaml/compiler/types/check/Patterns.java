package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.Pattern;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Mismatch;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.TypedPattern;

/**
 * Checks the patterns of one {@code match}, {@code let} or parameter, and collects their variables.
 * The caller is one level above the place, and generalises the variables afterwards.
 */
final class Patterns {
  /** A variable that a pattern binds. */
  record Binding(Ident ident, Type type, Span span) {}

  /** A tag that an earlier pattern has let a type have. */
  private record Allowed(Type type, Tag tag) {}

  private static final String MISMATCH =
      "This pattern matches values of type %s, but it is matched against %s";

  private final Context context;
  private final List<TypedPattern.Variant> variants = new ArrayList<>();
  private final Map<String, List<Allowed>> allowed = new HashMap<>();
  private @Nullable Set<TypedPattern> annotated;
  private Map<String, Binding> bound = new LinkedHashMap<>();

  /** The variables of the first alternatives of the enclosing or-patterns, to be bound again. */
  private final Map<String, Ident> shared = new HashMap<>();

  Patterns(Context context) {
    this.context = context;
  }

  /** Returns the variables bound since the last call, and starts on new ones. */
  Collection<Binding> takeBindings() {
    Collection<Binding> taken = bound.values();
    bound = new LinkedHashMap<>();
    shared.clear();
    return taken;
  }

  /** Settles which polymorphic variant types the patterns, as the cases of one match, close. */
  void finish(List<TypedPattern> cases) {
    if (!variants.isEmpty()) {
      new VariantClosing(context, variants).close(cases);
      variants.clear();
    }
  }

  /**
   * Checks a case of a {@code match}, and sorts its alternatives into those that match a value and
   * those that match an exception.
   */
  void checkCase(
      Pattern pattern, Type scrutinee, List<TypedPattern> values, List<TypedPattern> exceptions) {
    if (!hasExceptionCase(pattern)) {
      values.add(check(pattern, scrutinee));
      return;
    }
    List<Pattern> leaves = new ArrayList<>();
    flatten(pattern, leaves);
    Map<String, Binding> first = null;
    for (Pattern leaf : leaves) {
      bound = new LinkedHashMap<>();
      if (leaf instanceof Pattern.Raised raised) {
        exceptions.add(check(raised.pattern(), Predefined.EXN_TYPE));
      } else {
        values.add(check(leaf, scrutinee));
      }
      first = agree(first, leaf.span());
    }
    bound = requireNonNull(first);
  }

  private static boolean hasExceptionCase(Pattern pattern) {
    if (pattern instanceof Pattern.Or or) {
      for (Pattern alternative : or.alternatives()) {
        if (hasExceptionCase(alternative)) {
          return true;
        }
      }
    }
    return pattern instanceof Pattern.Raised;
  }

  private static void flatten(Pattern pattern, List<Pattern> leaves) {
    if (pattern instanceof Pattern.Or or) {
      for (Pattern alternative : or.alternatives()) {
        flatten(alternative, leaves);
      }
    } else {
      leaves.add(pattern);
    }
  }

  TypedPattern check(Pattern pattern, Type type) {
    context.place = pattern.span();
    context.effort.step();
    return switch (pattern.kind()) {
      case ANY -> new TypedPattern.Any(type, pattern.span());
      case VARIABLE ->
          new TypedPattern.Variable(
              bind(((Pattern.Variable) pattern).name(), type, pattern.span()),
              type,
              pattern.span());
      case ALIAS -> alias((Pattern.Alias) pattern, type);
      case LITERAL -> literal((Pattern.Literal) pattern, type);
      case RANGE -> range((Pattern.Range) pattern, type);
      case TUPLE -> tuple((Pattern.Tuple) pattern, type);
      case CONSTRUCT -> construct((Pattern.Construct) pattern, type);
      case VARIANT -> variant((Pattern.Variant) pattern, type);
      case VARIANTS_OF -> variantsOf((Pattern.VariantsOf) pattern, type);
      case LIST_OF -> list((Pattern.ListOf) pattern, type);
      case ARRAY_OF -> array((Pattern.ArrayOf) pattern, type);
      case RECORD_OF -> record((Pattern.RecordOf) pattern, type);
      case OR -> or((Pattern.Or) pattern, type);
      case CONSTRAINT -> constraint((Pattern.Constraint) pattern, type);
      case LAZY -> lazy((Pattern.Lazy) pattern, type);
      case OPEN -> open((Pattern.Open) pattern, type);
      case RAISED ->
          throw new CompileException(
              pattern.span(), "An exception pattern can only be a whole case of a match");
    };
  }

  Ident bind(String name, Type type, Span span) {
    Ident ident = shared.get(name);
    Binding binding = new Binding(ident != null ? ident : new Ident(name), type, span);
    if (bound.putIfAbsent(name, binding) != null) {
      throw new CompileException(
          span,
          "The variable " + name + " is bound twice here",
          "To test two parts for equality, give them different names and add a guard: when a = b");
    }
    return binding.ident();
  }

  private void expect(Type actual, Type type, Pattern pattern) {
    try {
      context.unifier.unify(actual, type);
    } catch (Mismatch mismatch) {
      throw new TypeErrors(context, mismatch).inPattern(pattern, MISMATCH, actual, type);
    }
  }

  private TypedPattern alias(Pattern.Alias alias, Type type) {
    TypedPattern pattern = check(alias.pattern(), type);
    Type general = new AliasTypes(context, annotated()).of(pattern);
    return new TypedPattern.Alias(
        pattern, bind(alias.name().text(), general, alias.name().span()), type, alias.span());
  }

  private TypedPattern literal(Pattern.Literal literal, Type type) {
    expect(Expressions.typeOf(literal.value()), type, literal);
    return new TypedPattern.Literal(literal.value(), type, literal.span());
  }

  private TypedPattern range(Pattern.Range range, Type type) {
    expect(Predefined.CHAR_TYPE, type, range);
    return new TypedPattern.Range(range.first(), range.last(), type, range.span());
  }

  private TypedPattern tuple(Pattern.Tuple tuple, Type type) {
    List<Type> parts = context.fresh(tuple.elements().size());
    expect(new Type.Tuple(parts), type, tuple);
    return new TypedPattern.Tuple(checkAll(tuple.elements(), parts), type, tuple.span());
  }

  private List<TypedPattern> checkAll(List<Pattern> patterns, List<Type> types) {
    List<TypedPattern> checked = new ArrayList<>(patterns.size());
    for (int i = 0; i < patterns.size(); i++) {
      checked.add(check(patterns.get(i), types.get(i)));
    }
    return checked;
  }

  private TypedPattern construct(Pattern.Construct construct, Type type) {
    Bound found = context.labels.constructor(construct.constructor(), type);
    Constructor constructor = ((Member.OfConstructor) found.member()).constructor();
    int arity = constructor.arguments().size();
    Pattern argument = construct.argument();
    List<Pattern> arguments = argument == null ? List.of() : List.of(argument);
    if (argument instanceof Pattern.Any) {
      arguments = Collections.nCopies(arity, argument);
    } else if (argument instanceof Pattern.Tuple tuple && arity > 1) {
      arguments = tuple.elements();
    }
    if (arguments.size() != arity) {
      throw TypeErrors.constructorArity(constructor, arguments.size(), construct.span());
    }
    Type.Named result = context.fresh(constructor.owner());
    expect(result, type, construct);
    if (constructor.inlineRecord() != null && argument instanceof Pattern.Constraint) {
      throw Records.escapingInlineRecord(argument.span());
    }
    List<Type> types = new ArrayList<>(arity);
    for (Type declared : constructor.arguments()) {
      types.add(context.instantiate(declared, result));
    }
    return new TypedPattern.Construct(
        constructor, found.address(), checkAll(arguments, types), type, construct.span());
  }

  private TypedPattern variant(Pattern.Variant variant, Type type) {
    context.labels.noteTag(variant.tag(), variant.span());
    Type content =
        allow(variant.tag(), variant.argument() == null ? null : context.fresh(), type, variant);
    TypedPattern argument =
        content == null ? null : check(requireNonNull(variant.argument()), content);
    return note(new TypedPattern.Variant(variant.tag(), argument, type, variant.span()));
  }

  /**
   * Lets a type have a tag, and returns the tag's argument. The cases of one match share that, but
   * what another match asks of a tag that is not present need not agree with it.
   */
  private @Nullable Type allow(String name, @Nullable Type argument, Type type, Pattern pattern) {
    Type.Variants known = context.head(type) instanceof Type.Variants row ? row : null;
    Tag tag = known == null ? null : known.tags().get(name);
    Tag binding =
        tag != null && (tag.present() || type.head().isRigid()) ? tag : earlierCase(name, type);
    if (binding != null && binding.arguments().isEmpty() == (argument == null)) {
      if (argument != null) {
        expect(argument, binding.arguments().get(0), pattern);
      }
      return argument;
    }
    boolean refused = binding != null || (known != null && (known.isRigid() || known.isExact()));
    SortedMap<String, Tag> tags = new TreeMap<>();
    tags.put(name, Tag.of(refused, argument));
    expect(new Type.Variants(context.level, tags, false), type, pattern);
    allowed
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(new Allowed(type, Tag.of(false, argument)));
    return argument;
  }

  private @Nullable Tag earlierCase(String name, Type type) {
    for (Allowed earlier : allowed.getOrDefault(name, List.of())) {
      context.effort.step();
      if (earlier.type().resolve() == type.resolve()) {
        return earlier.tag();
      }
    }
    return null;
  }

  private TypedPattern note(TypedPattern.Variant variant) {
    variants.add(variant);
    return variant;
  }

  private TypedPattern variantsOf(Pattern.VariantsOf pattern, Type type) {
    TypeConstructor named =
        ((Member.OfType) context.names.find(Namespace.TYPE, pattern.type()).member()).type();
    List<TypedPattern> alternatives = new ArrayList<>();
    for (Map.Entry<String, Tag> tag :
        context.types.exactVariants(context.fresh(named), pattern.span()).tags().entrySet()) {
      context.effort.allocate(1);
      Type content =
          allow(
              tag.getKey(),
              tag.getValue().constant() ? null : tag.getValue().arguments().get(0),
              type,
              pattern);
      TypedPattern argument =
          content == null ? null : new TypedPattern.Any(content, pattern.span());
      alternatives.add(
          note(new TypedPattern.Variant(tag.getKey(), argument, type, pattern.span())));
    }
    if (alternatives.isEmpty()) {
      throw new CompileException(pattern.span(), "The type " + named + " has no tags to match");
    }
    return either(alternatives);
  }

  /** Returns the pattern that matches what any of some, at least one, do. */
  static TypedPattern either(List<TypedPattern> alternatives) {
    TypedPattern first = alternatives.get(0);
    Span span = first.span().to(alternatives.get(alternatives.size() - 1).span());
    return alternatives.size() == 1 ? first : new TypedPattern.Or(alternatives, first.type(), span);
  }

  private TypedPattern list(Pattern.ListOf list, Type type) {
    if (!context.expressions.isListSyntaxStandard(type, list.span())) {
      return check(ListSyntax.expand(list), type);
    }
    Type element = context.fresh();
    expect(Predefined.LIST.apply(element), type, list);
    List<TypedPattern> elements =
        checkAll(list.elements(), Collections.nCopies(list.elements().size(), element));
    TypedPattern rest =
        list.tail() != null
            ? check(list.tail(), type)
            : new TypedPattern.Construct(Predefined.NIL, null, List.of(), type, list.span());
    for (int i = elements.size() - 1; i >= 0; i--) {
      Span span = i == 0 ? list.span() : elements.get(i).span().to(rest.span());
      rest =
          new TypedPattern.Construct(
              Predefined.CONS, null, List.of(elements.get(i), rest), type, span);
    }
    return rest;
  }

  private TypedPattern array(Pattern.ArrayOf array, Type type) {
    Type element = context.fresh();
    expect(Predefined.ARRAY.apply(element), type, array);
    return new TypedPattern.ArrayOf(
        checkAll(array.elements(), Collections.nCopies(array.elements().size(), element)),
        type,
        array.span());
  }

  private TypedPattern record(Pattern.RecordOf record, Type type) {
    List<LongName> names = new ArrayList<>();
    for (Pattern.FieldPattern field : record.fields()) {
      names.add(field.field());
    }
    List<Field> fields = context.labels.fields(names, type, false);
    Type.Named owner = context.fresh(fields.get(0).owner());
    expect(owner, type, record);
    List<TypedPattern.FieldPattern> checked = new ArrayList<>();
    for (int i : Records.inDeclaredOrder(fields)) {
      Field field = fields.get(i);
      Pattern pattern = record.fields().get(i).pattern();
      checked.add(
          new TypedPattern.FieldPattern(
              field, check(pattern, context.instantiate(field.type(), owner))));
    }
    return new TypedPattern.RecordOf(checked, type, record.span());
  }

  private TypedPattern or(Pattern.Or or, Type type) {
    Map<String, Binding> outer = bound;
    Map<String, Binding> first = null;
    List<TypedPattern> alternatives = new ArrayList<>();
    for (Pattern alternative : or.alternatives()) {
      bound = new LinkedHashMap<>();
      alternatives.add(check(alternative, type));
      first = agree(first, alternative.span());
    }
    bound = outer;
    for (Binding binding : requireNonNull(first).values()) {
      bind(binding.ident().name(), binding.type(), binding.span());
    }
    return new TypedPattern.Or(alternatives, type, or.span());
  }

  /** Checks that an alternative binds what the first one does, and returns the first one's. */
  private Map<String, Binding> agree(@Nullable Map<String, Binding> first, Span span) {
    if (first == null) {
      for (Binding binding : bound.values()) {
        shared.put(binding.ident().name(), binding.ident());
      }
      return bound;
    }
    Set<String> names = new LinkedHashSet<>(first.keySet());
    names.addAll(bound.keySet());
    for (String name : names) {
      Binding before = first.get(name);
      Binding now = bound.get(name);
      if (before == null || now == null) {
        throw new CompileException(
            span, "The variable " + name + " must occur in every alternative of this | pattern");
      }
      context.unify(
          now.type(),
          before.type(),
          now.span(),
          "The variable " + name + " has type %s here, but %s in an earlier alternative");
    }
    return first;
  }

  private TypedPattern constraint(Pattern.Constraint constraint, Type type) {
    Type declared = context.types.translate(constraint.type());
    expect(declared, type, constraint);
    TypedPattern pattern = check(constraint.pattern(), declared);
    annotated().add(pattern);
    return pattern;
  }

  private Set<TypedPattern> annotated() {
    if (annotated == null) {
      annotated = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return annotated;
  }

  private TypedPattern lazy(Pattern.Lazy lazy, Type type) {
    Type content = context.fresh();
    expect(Predefined.LAZY.apply(content), type, lazy);
    return new TypedPattern.Lazy(check(lazy.pattern(), content), type, lazy.span());
  }

  private TypedPattern open(Pattern.Open open, Type type) {
    Bound module = context.names.find(Namespace.MODULE, open.module());
    int mark = context.environment.mark();
    context.environment.open(Names.signature(module, open.module().span()), module.address());
    TypedPattern pattern = check(open.pattern(), type);
    context.environment.restore(mark);
    return pattern;
  }
}
