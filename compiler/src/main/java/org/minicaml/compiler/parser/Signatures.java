package org.minicaml.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.syntax.ModuleType;
import org.minicaml.compiler.syntax.Name;
import org.minicaml.compiler.syntax.SignatureItem;

/** The items of an interface file or of a {@code sig}. */
final class Signatures extends Rules {
  Signatures(Grammar grammar) {
    super(grammar);
  }

  /** Reads items up to a token that starts none. */
  List<SignatureItem> items() {
    List<SignatureItem> items = new ArrayList<>();
    while (true) {
      if (tokens.at(Token.FLOATING_ATTRIBUTE)) {
        grammar.attributes.skipOne();
      } else if (!tokens.accept(Token.DOUBLE_SEMICOLON)) {
        SignatureItem item = item();
        if (item == null) {
          return items;
        }
        items.add(item);
        skipItemAttributes();
      }
    }
  }

  private @Nullable SignatureItem item() {
    return switch (tokens.peek()) {
      case VAL -> value();
      case EXTERNAL -> external();
      case TYPE -> types();
      case EXCEPTION -> exception();
      case MODULE -> tokens.peek(1) == Token.TYPE ? moduleType() : module();
      case OPEN -> open();
      case INCLUDE -> include();
      default -> null;
    };
  }

  private SignatureItem.Value value() {
    int start = tokens.mark();
    keyword();
    Name name = names.value();
    tokens.expect(Token.COLON);
    return new SignatureItem.Value(name, grammar.types.type(), tokens.from(start));
  }

  SignatureItem.External external() {
    if (!tokens.inLibrary()) {
      throw LeftOut.EXTERNALS.at(tokens.span());
    }
    int start = tokens.mark();
    SignatureItem.Value value = value();
    tokens.expect(Token.EQUAL);
    if (!tokens.at(Token.STRING)) {
      throw tokens.expected("the name of a primitive");
    }
    return new SignatureItem.External(
        value.name(), value.type(), tokens.take(), tokens.from(start));
  }

  private SignatureItem types() {
    int start = tokens.mark();
    TypeDeclarations.Group group = grammar.declarations.group(true);
    return group.substitution()
        ? new SignatureItem.TypeSubstitution(group.declarations(), tokens.from(start))
        : new SignatureItem.Types(group.recursive(), group.declarations(), tokens.from(start));
  }

  private SignatureItem exception() {
    int start = tokens.mark();
    keyword();
    return new SignatureItem.NewException(grammar.declarations.constructor(), tokens.from(start));
  }

  private SignatureItem module() {
    int start = tokens.mark();
    keyword();
    Name name = grammar.modules.binder();
    if (tokens.accept(Token.COLON_EQUAL)) {
      return new SignatureItem.ModuleSubstitution(
          name, grammar.modules.extendedPath(), tokens.from(start));
    }
    ModuleType type;
    if (tokens.accept(Token.EQUAL)) {
      LongName original = names.longModule();
      type = new ModuleType.Alias(original, original.span());
    } else {
      type = grammar.modules.declaration();
    }
    return new SignatureItem.ModuleDeclaration(name, type, tokens.from(start));
  }

  private SignatureItem moduleType() {
    int start = tokens.mark();
    tokens.skip(1);
    keyword();
    Name name = names.eitherCase("a module type name");
    if (tokens.accept(Token.COLON_EQUAL)) {
      return new SignatureItem.ModuleTypeSubstitution(
          name, grammar.modules.moduleType(), tokens.from(start));
    }
    ModuleType type = tokens.accept(Token.EQUAL) ? grammar.modules.moduleType() : null;
    return new SignatureItem.ModuleTypeBinding(name, type, tokens.from(start));
  }

  private SignatureItem open() {
    int start = tokens.mark();
    grammar.modules.openKeyword();
    return new SignatureItem.Open(grammar.modules.extendedPath(), tokens.from(start));
  }

  private SignatureItem include() {
    int start = tokens.mark();
    keyword();
    return new SignatureItem.Include(grammar.modules.moduleType(), tokens.from(start));
  }
}
