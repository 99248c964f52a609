package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.ModuleType;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.Step;
import org.minicaml.compiler.syntax.StructureItem;

/** The items of a script or of a {@code struct}. */
final class Structures extends Rules {
  Structures(Grammar grammar) {
    super(grammar);
  }

  /** Reads items up to a token that starts none. An expression comes first or after {@code ;;}. */
  List<StructureItem> items() {
    List<StructureItem> items = new ArrayList<>();
    boolean expressionAllowed = true;
    while (true) {
      if (tokens.accept(Token.DOUBLE_SEMICOLON)) {
        expressionAllowed = true;
        continue;
      }
      if (tokens.at(Token.FLOATING_ATTRIBUTE)) {
        grammar.attributes.skipOne();
      } else {
        StructureItem item = item(expressionAllowed);
        if (item == null) {
          return items;
        }
        items.add(item);
        skipItemAttributes();
      }
      expressionAllowed = false;
    }
  }

  private @Nullable StructureItem item(boolean expressionAllowed) {
    return switch (tokens.peek()) {
      case LET -> let(expressionAllowed);
      case TYPE -> types();
      case EXCEPTION -> exception();
      case MODULE -> tokens.peek(1) == Token.TYPE ? moduleType() : module();
      case OPEN -> open();
      case INCLUDE -> include();
      case EXTERNAL -> external();
      default ->
          expressionAllowed && grammar.expressions.atExpression()
              ? eval(grammar.expressions.sequence())
              : null;
    };
  }

  private static StructureItem eval(Expression expression) {
    return new StructureItem.Eval(expression, expression.span());
  }

  /** Reads a definition, or an expression if {@code in} turns out to follow. */
  private StructureItem let(boolean expressionAllowed) {
    int start = tokens.mark();
    Step step = grammar.expressions.step();
    if (step instanceof Step.Values values && !(expressionAllowed && tokens.at(Token.IN))) {
      return new StructureItem.Values(values.recursive(), values.bindings(), values.span());
    }
    if (!expressionAllowed) {
      throw SyntaxException.invalid(
          tokens.spanAt(start).to(tokens.spanAt(start + 1)),
          "Syntax error: an expression cannot directly follow a definition",
          "Put `;;` or `let () =` before it, or leave out `let` and `in`.");
    }
    tokens.close(Token.IN, start);
    return eval(grammar.expressions.sequence(new ArrayList<>(List.of(step))));
  }

  private StructureItem types() {
    int start = tokens.mark();
    TypeDeclarations.Group group = grammar.declarations.group(false);
    return new StructureItem.Types(group.recursive(), group.declarations(), tokens.from(start));
  }

  private StructureItem exception() {
    int start = tokens.mark();
    keyword();
    if (tokens.peek(names.constructorLength()) != Token.EQUAL) {
      return new StructureItem.NewException(grammar.declarations.constructor(), tokens.from(start));
    }
    Name name = names.constructor();
    tokens.skip(1);
    LongName original = names.longConstructor();
    skipAttributes();
    return new StructureItem.ExceptionAlias(name, original, tokens.from(start));
  }

  private StructureItem module() {
    int start = tokens.mark();
    keyword();
    return new StructureItem.ModuleBinding(
        grammar.modules.binder(), grammar.modules.definition(), tokens.from(start));
  }

  private StructureItem moduleType() {
    int start = tokens.mark();
    tokens.skip(1);
    keyword();
    Name name = names.eitherCase("a module type name");
    ModuleType type = tokens.accept(Token.EQUAL) ? grammar.modules.moduleType() : null;
    return new StructureItem.ModuleTypeBinding(name, type, tokens.from(start));
  }

  private StructureItem open() {
    int start = tokens.mark();
    grammar.modules.openKeyword();
    return new StructureItem.Open(grammar.modules.module(), tokens.from(start));
  }

  private StructureItem include() {
    int start = tokens.mark();
    keyword();
    return new StructureItem.Include(grammar.modules.module(), tokens.from(start));
  }

  private StructureItem external() {
    SignatureItem.External external = grammar.signatures.external();
    return new StructureItem.External(
        external.name(), external.type(), external.primitive(), external.span());
  }
}
