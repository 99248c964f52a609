package org.minicaml.compiler.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.match.Head;
import org.minicaml.compiler.match.Part;
import org.minicaml.compiler.match.Pattern;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.TypedPattern;

/** Reduces typed patterns to those of the match compiler, without recursion. */
final class Patterns {
  private final Context context;

  /** The patterns that are finished and not yet part of a larger one, the leftmost on top. */
  private final Deque<Pattern> finished = new ArrayDeque<>();

  private Patterns(Context context) {
    this.context = context;
  }

  /** Returns a pattern and all that are inside it, from left to right. */
  static List<TypedPattern> nodes(TypedPattern pattern) {
    List<TypedPattern> nodes = new ArrayList<>();
    Deque<TypedPattern> pending = new ArrayDeque<>();
    pending.push(pattern);
    while (!pending.isEmpty()) {
      TypedPattern node = pending.pop();
      nodes.add(node);
      List<TypedPattern> children = children(node);
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    return nodes;
  }

  /** Returns the identifiers that a pattern binds, with their types. */
  static Map<Ident, Type> identifiers(TypedPattern pattern) {
    Map<Ident, Type> identifiers = new LinkedHashMap<>();
    for (TypedPattern node : nodes(pattern)) {
      if (node instanceof TypedPattern.Variable variable) {
        identifiers.putIfAbsent(variable.ident(), variable.type());
      } else if (node instanceof TypedPattern.Alias alias) {
        identifiers.putIfAbsent(alias.ident(), alias.type());
      }
    }
    return identifiers;
  }

  /** Gives each identifier of a pattern a new variable, and returns those. */
  static List<Variable> declare(TypedPattern pattern, @Nullable Item item, Context context) {
    List<Variable> variables = new ArrayList<>();
    for (Map.Entry<Ident, Type> identifier : identifiers(pattern).entrySet()) {
      variables.add(declare(identifier.getKey(), identifier.getValue(), item, context));
    }
    return variables;
  }

  static Variable declare(Ident ident, Type type, @Nullable Item item, Context context) {
    Variable variable = new Variable(ident.name(), Shape.kindOf(type));
    context.names().bind(ident, new Binding.Value(new Lambda.Var(variable), item));
    return variable;
  }

  /** Returns the variable that an identifier was declared with. */
  static Variable variable(Ident ident, Context context) {
    return ((Lambda.Var) ((Binding.Value) context.names().find(ident)).term()).variable();
  }

  /** Reduces a pattern whose identifiers are declared. */
  static Pattern reduce(TypedPattern pattern, Context context) {
    Patterns patterns = new Patterns(context);
    List<TypedPattern> nodes = nodes(pattern);
    context.effort().spend(nodes.size(), pattern.span());
    for (int i = nodes.size() - 1; i >= 0; i--) {
      patterns.finished.push(patterns.build(nodes.get(i)));
    }
    return patterns.finished.pop();
  }

  private static List<TypedPattern> children(TypedPattern pattern) {
    return switch (pattern.kind()) {
      case ANY, VARIABLE, LITERAL, RANGE -> List.of();
      case ALIAS -> List.of(((TypedPattern.Alias) pattern).pattern());
      case TUPLE -> ((TypedPattern.Tuple) pattern).elements();
      case CONSTRUCT -> ((TypedPattern.Construct) pattern).arguments();
      case VARIANT -> {
        TypedPattern argument = ((TypedPattern.Variant) pattern).argument();
        yield argument == null ? List.of() : List.of(argument);
      }
      case ARRAY_OF -> ((TypedPattern.ArrayOf) pattern).elements();
      case RECORD_OF -> {
        List<TypedPattern> fields = new ArrayList<>();
        for (TypedPattern.FieldPattern field : ((TypedPattern.RecordOf) pattern).fields()) {
          fields.add(field.pattern());
        }
        yield fields;
      }
      case OR -> ((TypedPattern.Or) pattern).alternatives();
      case LAZY -> List.of(((TypedPattern.Lazy) pattern).pattern());
    };
  }

  private Pattern build(TypedPattern pattern) {
    return switch (pattern.kind()) {
      case ANY -> new Pattern.Any();
      case VARIABLE ->
          new Pattern.Bind(
              new Pattern.Any(), variable(((TypedPattern.Variable) pattern).ident(), context));
      case ALIAS ->
          new Pattern.Bind(
              finished.pop(), variable(((TypedPattern.Alias) pattern).ident(), context));
      case LITERAL ->
          new Pattern.Test(literal(((TypedPattern.Literal) pattern).value()), List.of());
      case RANGE -> range((TypedPattern.Range) pattern);
      case TUPLE ->
          block(new Head.Product(children(pattern).size(), List.of()), children(pattern), 0);
      case CONSTRUCT -> construct((TypedPattern.Construct) pattern);
      case VARIANT -> variant((TypedPattern.Variant) pattern);
      case ARRAY_OF -> array((TypedPattern.ArrayOf) pattern);
      case RECORD_OF -> record((TypedPattern.RecordOf) pattern);
      case OR -> alternatives((TypedPattern.Or) pattern);
      case LAZY -> lazy((TypedPattern.Lazy) pattern);
    };
  }

  private static Head literal(Constant constant) {
    Lambda value = Data.constant(constant);
    return value instanceof Lambda.Int number
        ? new Head.Range(number.value(), number.value(), constant instanceof Constant.Char)
        : new Head.Literal(value);
  }

  private static Pattern range(TypedPattern.Range range) {
    return new Pattern.Test(new Head.Range(range.first(), range.last(), true), List.of());
  }

  private Pattern construct(TypedPattern.Construct pattern) {
    Constructor constructor = pattern.constructor();
    Head head;
    if (constructor.isException()) {
      Address address = requireNonNull(pattern.exception());
      Lambda number = Exceptions.nameAt(address, context).number();
      head =
          new Head.Raised(
              constructor.name(),
              constructor.arguments().size(),
              identity(number, address),
              number);
    } else {
      head = context.families().head(constructor, pattern.type());
    }
    return constructor.inlineRecord() != null
        ? test(head, List.of(new Part.Whole()))
        : block(head, pattern.arguments(), constructor.isException() ? Exceptions.ARGUMENTS : 0);
  }

  /** Returns what is equal for exceptions that are known to be the same. */
  private static Object identity(Lambda number, Address address) {
    if (number instanceof Lambda.Int constant) {
      return constant.value();
    }
    return number instanceof Lambda.Var use ? use.variable() : address;
  }

  private Pattern variant(TypedPattern.Variant pattern) {
    return block(
        context.families().head(pattern.tag(), pattern.argument() != null, pattern.type()),
        children(pattern),
        1);
  }

  private Pattern block(Head head, List<TypedPattern> arguments, int firstIndex) {
    List<Part> parts = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      parts.add(
          new Part.Field(i, firstIndex + i, false, false, Shape.kindOf(arguments.get(i).type())));
    }
    return test(head, parts);
  }

  private Pattern array(TypedPattern.ArrayOf pattern) {
    List<Part> parts = new ArrayList<>();
    for (TypedPattern element : pattern.elements()) {
      parts.add(
          new Part.Element(
              parts.size(), Shape.kindOf(element.type()), context.site(element.span())));
    }
    return test(new Head.Length(parts.size()), parts);
  }

  private Pattern record(TypedPattern.RecordOf pattern) {
    List<Part> parts = new ArrayList<>();
    for (TypedPattern.FieldPattern named : pattern.fields()) {
      Field field = named.field();
      parts.add(
          new Part.Field(
              field.index(),
              Records.indexOf(field),
              field.mutable(),
              field.owner().isFlat(),
              Records.kindOf(field, named.pattern().type())));
    }
    return test(context.families().head(pattern.fields().get(0).field().owner()), parts);
  }

  private Pattern alternatives(TypedPattern.Or pattern) {
    List<Pattern> alternatives = new ArrayList<>();
    while (alternatives.size() < pattern.alternatives().size()) {
      alternatives.add(finished.pop());
    }
    return new Pattern.Or(alternatives);
  }

  private Pattern lazy(TypedPattern.Lazy pattern) {
    ValueKind kind = Shape.kindOf(pattern.pattern().type());
    Part forced =
        new Part.Forced(
            (Lambda.Var) context.links().value("Lazy", "force"),
            kind,
            context.site(pattern.span()));
    return new Pattern.Test(new Head.Lazy(), List.of(new Pattern.Argument(forced, finished.pop())));
  }

  private Pattern test(Head head, List<Part> parts) {
    List<Pattern.Argument> arguments = new ArrayList<>(parts.size());
    for (Part part : parts) {
      Pattern argument = finished.pop();
      if (!(argument instanceof Pattern.Any)) {
        arguments.add(new Pattern.Argument(part, argument));
      }
    }
    return new Pattern.Test(head, arguments);
  }
}
