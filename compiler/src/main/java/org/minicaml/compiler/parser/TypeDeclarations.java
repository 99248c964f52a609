package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.ConstructorDeclaration;
import org.minicaml.compiler.syntax.FieldDeclaration;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.TypeDeclaration;
import org.minicaml.compiler.syntax.TypeDeclaration.Equation;
import org.minicaml.compiler.syntax.TypeDeclaration.Shape;
import org.minicaml.compiler.syntax.TypeDeclaration.TypeParameter;
import org.minicaml.compiler.syntax.TypeDeclaration.Variance;
import org.minicaml.compiler.syntax.TypeExpression;

/** Declarations of types, with their constructors and fields. */
final class TypeDeclarations extends Rules {
  /** {@code type a = ... and b = ...}; a substitution if it is written with {@code :=}. */
  record Group(boolean recursive, boolean substitution, List<TypeDeclaration> declarations) {}

  private static final Set<String> VARIANCES = Set.of("+", "-", "+!", "-!", "!+", "!-");

  TypeDeclarations(Grammar grammar) {
    super(grammar);
  }

  /** Reads a group from its {@code type} keyword. Only a signature may hold a substitution. */
  Group group(boolean inSignature) {
    int start = tokens.mark();
    keyword();
    boolean recursive = !tokens.accept(Token.NONREC);
    boolean substitution = false;
    List<TypeDeclaration> declarations = new ArrayList<>();
    do {
      List<TypeParameter> parameters = parameters();
      refuseExtension();
      Name name = names.lowercase("a type name");
      if (declarations.isEmpty()) {
        substitution = inSignature && recursive && tokens.at(Token.COLON_EQUAL);
      }
      if (substitution) {
        tokens.expect(Token.COLON_EQUAL);
      }
      declarations.add(
          substitution || tokens.accept(Token.EQUAL)
              ? definition(name, parameters, start)
              : abbreviation(name, parameters, null, false, start));
      skipItemAttributes();
      start = tokens.mark();
    } while (acceptKeyword(Token.AND));
    return new Group(recursive, substitution, declarations);
  }

  private void refuseExtension() {
    int name = 0;
    while (tokens.peek(name + 1) == Token.DOT) {
      name += 2;
    }
    if (tokens.peek(name + 1) == Token.ADDITION && tokens.value(name + 1).equals("+=")) {
      throw LeftOut.EXTENSIBLE_VARIANTS.at(tokens.spanAt(tokens.mark() + name + 1));
    }
  }

  List<TypeParameter> parameters() {
    int start = tokens.mark();
    if (!tokens.accept(Token.LEFT_PAREN)) {
      boolean present =
          tokens.at(Token.QUOTE)
              || tokens.at(Token.UNDERSCORE)
              || tokens.at(Token.BANG)
              || atVariance();
      return present ? List.of(parameter()) : List.of();
    }
    List<TypeParameter> parameters = new ArrayList<>();
    do {
      parameters.add(parameter());
    } while (tokens.accept(Token.COMMA));
    tokens.close(Token.RIGHT_PAREN, start);
    return parameters;
  }

  private boolean atVariance() {
    return (tokens.at(Token.ADDITION) || tokens.at(Token.PREFIX_OPERATOR))
        && VARIANCES.contains(tokens.value());
  }

  private TypeParameter parameter() {
    int start = tokens.mark();
    boolean injective = tokens.accept(Token.BANG);
    Variance variance = Variance.UNMARKED;
    if (atVariance()) {
      String marks = tokens.take();
      variance = marks.contains("+") ? Variance.COVARIANT : Variance.CONTRAVARIANT;
      injective = injective || marks.contains("!") || tokens.accept(Token.BANG);
    }
    String name = tokens.accept(Token.UNDERSCORE) ? null : names.typeVariable();
    return new TypeParameter(name, variance, injective, tokens.from(start));
  }

  /** Reads what follows the {@code =} of a declaration. */
  private TypeDeclaration definition(Name name, List<TypeParameter> parameters, int start) {
    boolean isPrivate = tokens.accept(Token.PRIVATE);
    TypeExpression manifest = null;
    if (!atRepresentation()) {
      manifest = grammar.types.type();
      if (tokens.at(Token.OF) || tokens.at(Token.BAR)) {
        throw SyntaxException.invalid(
            manifest.span(),
            "Syntax error: expected a constructor name",
            "The names of constructors start with a capital.");
      }
      if (isPrivate || !tokens.accept(Token.EQUAL)) {
        return abbreviation(name, parameters, manifest, isPrivate, start);
      }
      isPrivate = tokens.accept(Token.PRIVATE);
    }
    if (tokens.at(Token.DOT_DOT)) {
      throw LeftOut.EXTENSIBLE_VARIANTS.at(tokens.span());
    }
    Shape shape = tokens.at(Token.LEFT_BRACE) ? Shape.RECORD : Shape.VARIANT;
    List<FieldDeclaration> fields = shape == Shape.RECORD ? fields() : List.of();
    List<ConstructorDeclaration> constructors = shape == Shape.VARIANT ? constructors() : List.of();
    return new TypeDeclaration(
        name,
        parameters,
        manifest,
        shape,
        constructors,
        fields,
        isPrivate,
        equations(),
        tokens.from(start));
  }

  /** Finishes a declaration that has neither constructors nor fields. */
  TypeDeclaration abbreviation(
      Name name,
      List<TypeParameter> parameters,
      @Nullable TypeExpression manifest,
      boolean isPrivate,
      int start) {
    return new TypeDeclaration(
        name,
        parameters,
        manifest,
        Shape.ABSTRACT,
        List.of(),
        List.of(),
        isPrivate,
        equations(),
        tokens.from(start));
  }

  private boolean atRepresentation() {
    return switch (tokens.peek()) {
      case BAR, LEFT_BRACE, DOT_DOT -> true;
      case CAPITALIZED_NAME -> tokens.peek(1) != Token.DOT && !grammar.modules.atApplication();
      default -> names.constructorLength() > 0;
    };
  }

  private List<Equation> equations() {
    List<Equation> equations = new ArrayList<>();
    while (tokens.accept(Token.CONSTRAINT)) {
      int start = tokens.mark();
      TypeExpression left = grammar.types.type();
      tokens.expect(Token.EQUAL);
      equations.add(new Equation(left, grammar.types.type(), tokens.from(start)));
    }
    return equations;
  }

  private List<ConstructorDeclaration> constructors() {
    List<ConstructorDeclaration> constructors = new ArrayList<>();
    if (tokens.accept(Token.BAR) && names.constructorLength() == 0 && !names.atEitherCase()) {
      return constructors;
    }
    do {
      constructors.add(constructor());
    } while (tokens.accept(Token.BAR));
    return constructors;
  }

  /** Reads {@code C of a * b}, in a variant type or after {@code exception}. */
  ConstructorDeclaration constructor() {
    int start = tokens.mark();
    Name name = names.constructor();
    if (tokens.at(Token.COLON)) {
      throw LeftOut.GADTS.at(tokens.span());
    }
    if (tokens.at(Token.LEFT_PAREN) || tokens.at(Token.LOWERCASE_NAME)) {
      throw tokens.expected("`of`", "Write `" + name.text() + " of int * string`, for example.");
    }
    List<TypeExpression> arguments = List.of();
    List<FieldDeclaration> fields = List.of();
    if (tokens.accept(Token.OF)) {
      if (tokens.at(Token.LEFT_BRACE)) {
        fields = fields();
      } else {
        arguments = grammar.types.product();
      }
    }
    Span span = tokens.from(start);
    skipAttributes();
    return new ConstructorDeclaration(name, arguments, fields, span);
  }

  private List<FieldDeclaration> fields() {
    int opening = tokens.mark();
    tokens.skip(1);
    List<FieldDeclaration> fields = new ArrayList<>();
    do {
      int start = tokens.mark();
      boolean mutable = tokens.accept(Token.MUTABLE);
      Name name = names.lowercase("a field name");
      tokens.expect(Token.COLON);
      fields.add(
          new FieldDeclaration(name, mutable, grammar.types.polymorphic(), tokens.from(start)));
      if (!tokens.accept(Token.SEMICOLON)) {
        break;
      }
      skipAttributes();
    } while (!tokens.at(Token.RIGHT_BRACE));
    tokens.close(Token.RIGHT_BRACE, opening);
    return fields;
  }
}
