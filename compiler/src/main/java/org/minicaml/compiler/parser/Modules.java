package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.FunctorParameter;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.ModuleExpression;
import org.minicaml.compiler.syntax.ModuleType;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.syntax.TypeDeclaration;
import org.minicaml.compiler.syntax.TypeExpression;
import org.minicaml.compiler.syntax.WithConstraint;

/** Module expressions and module types. */
final class Modules extends Rules {
  Modules(Grammar grammar) {
    super(grammar);
  }

  /** Moves past {@code open} or {@code open!}. */
  void openKeyword() {
    if (tokens.peek(1) == Token.BANG) {
      tokens.skip(1);
    }
    keyword();
  }

  /** Reads the name after {@code module}. */
  Name binder() {
    if (tokens.at(Token.REC)) {
      throw LeftOut.RECURSIVE_MODULES.at(tokens.span());
    }
    return names.moduleBinder();
  }

  /** Reads what follows the name in {@code module F (X : S) : T = m}. */
  ModuleExpression definition() {
    int start = tokens.mark();
    int outer = nesting.enter();
    List<FunctorParameter> parameters = parameters();
    ModuleType type = tokens.accept(Token.COLON) ? moduleType() : null;
    tokens.expect(Token.EQUAL);
    ModuleExpression body = module();
    if (type != null) {
      body = new ModuleExpression.Constraint(body, type, body.span());
    }
    ModuleExpression module = functor(parameters, body, start);
    nesting.leave(outer);
    return module;
  }

  /** Reads what follows the name in {@code module F (X : S) : T}. */
  ModuleType declaration() {
    int start = tokens.mark();
    int outer = nesting.enter();
    List<FunctorParameter> parameters = parameters();
    tokens.expect(Token.COLON);
    ModuleType type = functorType(parameters, moduleType(), start);
    nesting.leave(outer);
    return type;
  }

  private List<FunctorParameter> parameters() {
    List<FunctorParameter> parameters = new ArrayList<>();
    while (tokens.at(Token.LEFT_PAREN)) {
      int start = tokens.mark();
      tokens.skip(1);
      if (tokens.accept(Token.RIGHT_PAREN)) {
        parameters.add(new FunctorParameter(new Name("_", tokens.from(start)), null));
      } else {
        Name name = names.moduleBinder();
        tokens.expect(Token.COLON);
        parameters.add(new FunctorParameter(name, moduleType()));
        tokens.close(Token.RIGHT_PAREN, start);
      }
    }
    return parameters;
  }

  /** Reads from {@code functor} past the arrow. */
  private List<FunctorParameter> functorHead() {
    keyword();
    if (!tokens.at(Token.LEFT_PAREN)) {
      throw tokens.expected("a parameter such as `(X : S)`");
    }
    List<FunctorParameter> parameters = parameters();
    tokens.expect(Token.ARROW);
    return parameters;
  }

  private ModuleExpression functor(
      List<FunctorParameter> parameters, ModuleExpression body, int start) {
    nesting.wrap(parameters.size());
    ModuleExpression module = body;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      module = new ModuleExpression.Functor(parameters.get(index), module, tokens.from(start));
    }
    return module;
  }

  private ModuleType functorType(List<FunctorParameter> parameters, ModuleType result, int start) {
    nesting.wrap(parameters.size());
    ModuleType type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new ModuleType.Functor(parameters.get(index), type, tokens.from(start));
    }
    return type;
  }

  ModuleExpression module() {
    int outer = nesting.enter();
    int start = tokens.mark();
    ModuleExpression module =
        switch (tokens.peek()) {
          case FUNCTOR -> functor(functorHead(), module(), start);
          case STRUCT -> structure();
          case LEFT_PAREN -> parenthesized();
          default -> path();
        };
    skipAttributes();
    while (tokens.at(Token.LEFT_PAREN)) {
      ModuleExpression argument = null;
      if (tokens.peek(1) == Token.RIGHT_PAREN) {
        tokens.skip(2);
      } else {
        argument = parenthesized();
      }
      module = new ModuleExpression.Apply(module, argument, tokens.from(start));
      nesting.wrap(1);
      skipAttributes();
    }
    nesting.leave(outer);
    return module;
  }

  private ModuleExpression path() {
    LongName name = names.longModule();
    return new ModuleExpression.Path(name, name.span());
  }

  private ModuleExpression structure() {
    int start = tokens.mark();
    keyword();
    List<StructureItem> items = grammar.structures.items();
    tokens.close(Token.END, start);
    return new ModuleExpression.Structure(items, tokens.from(start));
  }

  private ModuleExpression parenthesized() {
    int start = tokens.mark();
    tokens.skip(1);
    ModuleExpression module = module();
    ModuleType type = tokens.accept(Token.COLON) ? moduleType() : null;
    tokens.close(Token.RIGHT_PAREN, start);
    return type == null
        ? module
        : new ModuleExpression.Constraint(module, type, tokens.from(start));
  }

  /** Returns whether {@code M.F(X} is next. */
  boolean atApplication() {
    int ahead = 0;
    while (tokens.peek(ahead) == Token.CAPITALIZED_NAME && tokens.peek(ahead + 1) == Token.DOT) {
      ahead += 2;
    }
    return tokens.peek(ahead) == Token.CAPITALIZED_NAME
        && tokens.peek(ahead + 1) == Token.LEFT_PAREN
        && tokens.peek(ahead + 2) == Token.CAPITALIZED_NAME;
  }

  /** Reads the {@code F(X).} before the name of a type or a module type, if there is one. */
  @Nullable ModuleExpression applicationQualifier() {
    if (!atApplication()) {
      return null;
    }
    ModuleExpression module = applications();
    tokens.expect(Token.DOT);
    if (atApplication()) {
      throw LeftOut.PATHS_IN_APPLICATIONS.at(tokens.span());
    }
    return module;
  }

  /** Reads a module that is made of paths and applications alone: {@code F(M.N)(G(X))}. */
  ModuleExpression extendedPath() {
    ModuleExpression module = applications();
    if (tokens.at(Token.DOT, Token.CAPITALIZED_NAME)) {
      throw LeftOut.PATHS_IN_APPLICATIONS.at(tokens.span());
    }
    return module;
  }

  private ModuleExpression applications() {
    int outer = nesting.enter();
    int start = tokens.mark();
    ModuleExpression module = path();
    while (tokens.at(Token.LEFT_PAREN)) {
      int opening = tokens.mark();
      tokens.skip(1);
      ModuleExpression argument = extendedPath();
      tokens.close(Token.RIGHT_PAREN, opening);
      module = new ModuleExpression.Apply(module, argument, tokens.from(start));
      nesting.wrap(1);
    }
    nesting.leave(outer);
    return module;
  }

  ModuleType moduleType() {
    int outer = nesting.enter();
    int start = tokens.mark();
    ModuleType type = primaryType();
    while (tokens.accept(Token.WITH)) {
      List<WithConstraint> constraints = new ArrayList<>();
      do {
        constraints.add(constraint());
      } while (tokens.accept(Token.AND));
      type = new ModuleType.With(type, constraints, tokens.from(start));
      nesting.wrap(1);
      skipAttributes();
    }
    if (tokens.accept(Token.ARROW)) {
      FunctorParameter parameter = new FunctorParameter(new Name("_", type.span()), type);
      type = functorType(List.of(parameter), moduleType(), start);
    }
    nesting.leave(outer);
    return type;
  }

  private ModuleType primaryType() {
    int start = tokens.mark();
    ModuleType type =
        switch (tokens.peek()) {
          case FUNCTOR -> functorType(functorHead(), moduleType(), start);
          case SIG -> signature();
          case MODULE -> typeOf();
          case LEFT_PAREN -> parenthesizedType();
          default -> namedType();
        };
    skipAttributes();
    return type;
  }

  private ModuleType signature() {
    int start = tokens.mark();
    keyword();
    List<SignatureItem> items = grammar.signatures.items();
    tokens.close(Token.END, start);
    return new ModuleType.Signature(items, tokens.from(start));
  }

  private ModuleType typeOf() {
    int start = tokens.mark();
    tokens.skip(1);
    tokens.expect(Token.TYPE);
    tokens.expect(Token.OF);
    skipAttributes();
    return new ModuleType.TypeOf(module(), tokens.from(start));
  }

  private ModuleType parenthesizedType() {
    int start = tokens.mark();
    tokens.skip(1);
    ModuleType type = moduleType();
    tokens.close(Token.RIGHT_PAREN, start);
    return type;
  }

  private ModuleType namedType() {
    int start = tokens.mark();
    ModuleExpression module = applicationQualifier();
    LongName name = typeName();
    return module == null
        ? new ModuleType.Path(name, name.span())
        : new ModuleType.Applied(module, name, tokens.from(start));
  }

  private LongName typeName() {
    int start = tokens.mark();
    return names.qualified(names.qualifier(), names.eitherCase("a module type"), start);
  }

  private WithConstraint constraint() {
    int start = tokens.mark();
    if (tokens.accept(Token.TYPE)) {
      return typeConstraint(start);
    }
    if (!tokens.accept(Token.MODULE)) {
      throw tokens.expected("`type` or `module`");
    }
    if (tokens.accept(Token.TYPE)) {
      LongName name = typeName();
      boolean destructive = bindsDestructively();
      return new WithConstraint.OfModuleType(name, primaryType(), destructive, tokens.from(start));
    }
    LongName name = names.longModule();
    boolean destructive = bindsDestructively();
    return new WithConstraint.OfModule(name, extendedPath(), destructive, tokens.from(start));
  }

  private WithConstraint typeConstraint(int start) {
    List<TypeDeclaration.TypeParameter> parameters = grammar.declarations.parameters();
    LongName name = names.longLowercase("a type name");
    boolean destructive = bindsDestructively();
    boolean isPrivate = !destructive && tokens.accept(Token.PRIVATE);
    TypeExpression manifest = grammar.types.type();
    TypeDeclaration declaration =
        grammar.declarations.abbreviation(
            new Name(name.name(), name.span()), parameters, manifest, isPrivate, start);
    return new WithConstraint.OfType(name, declaration, destructive, tokens.from(start));
  }

  /** Reads {@code =} or {@code :=}, and returns whether it was the second. */
  private boolean bindsDestructively() {
    if (tokens.accept(Token.COLON_EQUAL)) {
      return true;
    }
    tokens.expect(Token.EQUAL);
    return false;
  }
}
