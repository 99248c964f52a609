package org.minicaml.compiler.parser;

import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;

/** One parse: its tokens, and the groups of rules, which call each other through this. */
final class Grammar {
  final Tokens tokens;
  final Nesting nesting;
  final Names names;
  final Attributes attributes;
  final Types types;
  final TypeDeclarations declarations;
  final Patterns patterns;
  final Operands operands;
  final Operators operators;
  final Expressions expressions;
  final Bindings bindings;
  final Modules modules;
  final Structures structures;
  final Signatures signatures;

  Grammar(Source source, int maxDepth, Poller poller) {
    tokens = new Tokens(source, poller);
    nesting = new Nesting(tokens, maxDepth);
    names = new Names(tokens);
    attributes = new Attributes(this);
    types = new Types(this);
    declarations = new TypeDeclarations(this);
    patterns = new Patterns(this);
    operands = new Operands(this);
    operators = new Operators(this);
    expressions = new Expressions(this);
    bindings = new Bindings(this);
    modules = new Modules(this);
    structures = new Structures(this);
    signatures = new Signatures(this);
  }
}
