package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.syntax.Label;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.ModuleExpression;
import org.minicaml.compiler.syntax.TypeExpression;

/** Type expressions, from the loosest form to the tightest: alias, arrow, tuple, application. */
final class Types extends Rules {
  Types(Grammar grammar) {
    super(grammar);
  }

  TypeExpression type() {
    int outer = nesting.enter();
    int start = tokens.mark();
    TypeExpression type = arrow();
    while (tokens.accept(Token.AS)) {
      type = new TypeExpression.Alias(type, names.typeVariable(), tokens.from(start));
      nesting.wrap(1);
    }
    skipAttributes();
    nesting.leave(outer);
    return type;
  }

  /** Reads a type that may start with {@code 'a 'b.}. */
  TypeExpression polymorphic() {
    int ahead = 0;
    while (tokens.peek(ahead) == Token.QUOTE) {
      ahead += 2;
    }
    if (ahead == 0 || tokens.peek(ahead) != Token.DOT) {
      return type();
    }
    int start = tokens.mark();
    List<String> variables = new ArrayList<>();
    while (!tokens.accept(Token.DOT)) {
      variables.add(names.typeVariable());
    }
    return new TypeExpression.Poly(variables, type(), tokens.from(start));
  }

  private TypeExpression arrow() {
    int start = tokens.mark();
    Label label = label();
    TypeExpression parameter = tuple();
    if (label.isNone() && !tokens.at(Token.ARROW)) {
      return parameter;
    }
    tokens.expect(Token.ARROW);
    int outer = nesting.enter();
    TypeExpression result = arrow();
    nesting.leave(outer);
    return new TypeExpression.Arrow(label, parameter, result, tokens.from(start));
  }

  private Label label() {
    if (tokens.at(Token.OPTIONAL_LABEL)) {
      return Label.optional(tokens.take());
    }
    boolean optional = tokens.accept(Token.QUESTION);
    if (!optional && !tokens.at(Token.LOWERCASE_NAME, Token.COLON)) {
      return Label.NONE;
    }
    String name = names.lowercase("a label name").text();
    tokens.expect(Token.COLON);
    return optional ? Label.optional(name) : Label.labelled(name);
  }

  private TypeExpression tuple() {
    int start = tokens.mark();
    List<TypeExpression> elements = product();
    return elements.size() == 1
        ? elements.get(0)
        : new TypeExpression.Tuple(elements, tokens.from(start));
  }

  /** Reads one or more types with stars between them. */
  List<TypeExpression> product() {
    List<TypeExpression> elements = new ArrayList<>();
    do {
      elements.add(application());
    } while (tokens.accept(Token.STAR));
    return elements;
  }

  /** Reads a type that holds no bare arrow or star, such as {@code int list option}. */
  TypeExpression application() {
    int outer = nesting.enter();
    int start = tokens.mark();
    TypeExpression type = primary();
    while (names.atEitherCase() || tokens.at(Token.HASH)) {
      type = named(List.of(type), start);
      nesting.wrap(1);
    }
    nesting.leave(outer);
    return type;
  }

  private TypeExpression primary() {
    int start = tokens.mark();
    if (tokens.accept(Token.UNDERSCORE)) {
      return new TypeExpression.Any(tokens.from(start));
    }
    if (tokens.at(Token.COMPARISON) && tokens.value().startsWith("<")) {
      throw LeftOut.OBJECTS.at(tokens.span());
    }
    return switch (tokens.peek()) {
      case QUOTE -> new TypeExpression.Variable(names.typeVariable(), tokens.from(start));
      case LOWERCASE_NAME, CAPITALIZED_NAME, HASH -> named(List.of(), start);
      case LEFT_PAREN -> parenthesized();
      case LEFT_BRACKET, LEFT_AT_LEAST, LEFT_AT_MOST -> variants();
      default -> throw tokens.expected("a type");
    };
  }

  private TypeExpression parenthesized() {
    int start = tokens.mark();
    tokens.skip(1);
    List<TypeExpression> types = new ArrayList<>();
    do {
      types.add(type());
    } while (tokens.accept(Token.COMMA));
    tokens.close(Token.RIGHT_PAREN, start);
    if (types.size() == 1) {
      return types.get(0);
    }
    if (!names.atEitherCase() && !tokens.at(Token.HASH)) {
      throw tokens.expected("a type name", "The type of a tuple is written `int * string`.");
    }
    return named(types, start);
  }

  private TypeExpression named(List<TypeExpression> arguments, int start) {
    if (tokens.at(Token.HASH)) {
      throw LeftOut.OBJECTS.at(tokens.span());
    }
    ModuleExpression module = grammar.modules.applicationQualifier();
    LongName name = names.longLowercase("a type name");
    if (tokens.atOperator("<") && arguments.isEmpty() && tokens.value(2).startsWith(">")) {
      throw SyntaxException.invalid(
          tokens.span(),
          "Syntax error: a type's argument comes before its name",
          "Write `" + tokens.value(1) + " " + name + "`.");
    }
    return module == null
        ? new TypeExpression.Named(name, arguments, tokens.from(start))
        : new TypeExpression.Applied(module, name, arguments, tokens.from(start));
  }

  private TypeExpression variants() {
    int start = tokens.mark();
    Token opening = tokens.peek();
    tokens.skip(1);
    List<TypeExpression.RowField> fields = new ArrayList<>();
    if (opening != Token.LEFT_AT_LEAST || !tokens.at(Token.RIGHT_BRACKET)) {
      boolean leadingBar = tokens.accept(Token.BAR);
      do {
        fields.add(tokens.at(Token.BACKQUOTE) ? tag() : new TypeExpression.Inherit(type()));
      } while (tokens.accept(Token.BAR));
      boolean loneType = fields.size() == 1 && fields.get(0) instanceof TypeExpression.Inherit;
      if (opening == Token.LEFT_BRACKET && loneType && !leadingBar) {
        throw tokens.expected("`|`", "The type of a list is written `int list`.");
      }
    }
    List<String> required = opening == Token.LEFT_AT_MOST ? requiredTags() : null;
    tokens.close(Token.RIGHT_BRACKET, start);
    boolean closed = opening != Token.LEFT_AT_LEAST;
    return new TypeExpression.Variants(fields, closed, required, tokens.from(start));
  }

  private TypeExpression.Tag tag() {
    int start = tokens.mark();
    String tag = names.tag();
    boolean constant = true;
    List<TypeExpression> arguments = new ArrayList<>();
    if (tokens.accept(Token.OF)) {
      constant = tokens.acceptOperator("&");
      do {
        arguments.add(type());
      } while (tokens.acceptOperator("&"));
    }
    skipAttributes();
    return new TypeExpression.Tag(tag, constant, arguments, tokens.from(start));
  }

  private List<String> requiredTags() {
    List<String> tags = new ArrayList<>();
    if (tokens.acceptOperator(">")) {
      do {
        tags.add(names.tag());
      } while (tokens.at(Token.BACKQUOTE));
    }
    return List.copyOf(tags);
  }
}
