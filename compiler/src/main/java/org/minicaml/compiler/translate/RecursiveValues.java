package org.minicaml.compiler.translate;

import static org.minicaml.compiler.lambda.ValueKind.ANY;
import static org.minicaml.compiler.lambda.ValueKind.NOT_FLOAT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Site;

/**
 * Compiles {@code let rec} by update in place (Hirschowitz, Leroy and Wells). A block is made empty
 * before all else and filled in at the end; a function that takes work to make is reached through a
 * cell. {@link RecursionCheck} has seen to it that no other value mentions the group, and that
 * nothing is read too early.
 */
final class RecursiveValues {
  private final Site site;
  private final List<Definition> placeholders = new ArrayList<>();
  private final List<Definition> independent = new ArrayList<>();
  private final List<Variable> functionNames = new ArrayList<>();
  private final List<Lambda.Function> functions = new ArrayList<>();
  private final List<Definition> updates = new ArrayList<>();

  private RecursiveValues(Site site) {
    this.site = site;
  }

  static void define(
      List<Variable> variables, List<Lambda> values, Site site, List<Definition> out) {
    RecursiveValues group = new RecursiveValues(site);
    for (int i = 0; i < variables.size(); i++) {
      group.add(variables.get(i), values.get(i));
    }
    out.addAll(group.placeholders);
    out.addAll(group.independent);
    if (!group.functions.isEmpty()) {
      out.add(new Lambda.Recursive(group.functionNames, group.functions));
    }
    out.addAll(group.updates);
  }

  private void add(Variable variable, Lambda value) {
    if (value instanceof Lambda.Function function) {
      functionNames.add(variable);
      functions.add(function);
      return;
    }
    Lambda result = resultOf(value, new HashMap<>());
    List<Definition> placeholder =
        switch (result.kind()) {
          case BLOCK -> block(variable, value, (Lambda.Block) result);
          case FUNCTION -> function(variable, value);
          case INT, FLOAT, BOXED_INT, STRING -> constant(variable, value, result);
          case SET_FIELD, WHILE, FOR -> constant(variable, value, Lambda.UNIT);
          case VAR, APPLY, LET, PRIM, CALL_BUILTIN, FIELD, IF, SWITCH, CATCH, EXIT, TRY, RAISE ->
              List.of();
        };
    if (placeholder.isEmpty()) {
      independent.add(new Lambda.Bind(variable, value));
    }
    placeholders.addAll(placeholder);
  }

  /** Returns the term that makes the value of {@code term}, looking through {@code let}s. */
  private static Lambda resultOf(Lambda term, Map<Variable, Lambda> known) {
    Lambda rest = term;
    while (rest instanceof Lambda.Let let) {
      for (Definition definition : let.definitions()) {
        if (definition instanceof Lambda.Bind bind && bind.variable() != null) {
          known.put(bind.variable(), resultOf(bind.value(), known));
        } else if (definition instanceof Lambda.Recursive group) {
          for (int i = 0; i < group.variables().size(); i++) {
            known.put(group.variables().get(i), group.functions().get(i));
          }
        }
      }
      rest = let.body();
    }
    // The placeholder of an inner group, unlike Sys.opaque_identity, has no site.
    if (rest instanceof Lambda.Prim hidden
        && hidden.primitive() == Primitive.OPAQUE
        && hidden.site().equals(Site.NONE)
        && hidden.operands().get(0) instanceof Lambda.Block placeholder) {
      return placeholder;
    }
    return rest instanceof Lambda.Var use ? known.getOrDefault(use.variable(), rest) : rest;
  }

  private List<Definition> block(Variable variable, Lambda value, Lambda.Block model) {
    boolean flat = model.tag() == Layout.FLOAT_ARRAY;
    ValueKind kind = flat ? ValueKind.FLOAT : ANY;
    Lambda complete = Terms.name(value, NOT_FLOAT, updates);
    for (int i = 0; i < model.fields().size(); i++) {
      Lambda field = new Lambda.Field(complete, i, true, flat, kind);
      updates.add(
          new Lambda.Bind(
              null, new Lambda.SetField(new Lambda.Var(variable), i, flat, field, kind)));
    }
    List<Lambda> zeros =
        Collections.nCopies(model.fields().size(), flat ? new Lambda.Real(0) : Lambda.UNIT);
    // The script reads the fields as immutable, so the optimiser must not see the zeros.
    Lambda empty =
        new Lambda.Prim(
            Primitive.OPAQUE,
            List.of(new Lambda.Block(model.tag(), true, zeros, site)),
            NOT_FLOAT,
            Site.NONE);
    return List.of(new Lambda.Bind(variable, empty));
  }

  private List<Definition> function(Variable variable, Lambda value) {
    Variable cell = new Variable("cell", NOT_FLOAT);
    updates.add(
        new Lambda.Bind(
            null, new Lambda.SetField(new Lambda.Var(cell), 0, false, value, NOT_FLOAT)));
    Variable argument = new Variable("argument", ANY);
    Lambda target = new Lambda.Field(new Lambda.Var(cell), 0, true, false, NOT_FLOAT);
    Lambda call = new Lambda.Apply(target, List.of(new Lambda.Var(argument)), ANY, Site.NONE);
    return List.of(
        new Lambda.Bind(cell, new Lambda.Block(0, true, List.of(Lambda.UNIT), site)),
        new Lambda.Bind(
            variable, new Lambda.Function(variable.name(), List.of(argument), ANY, call, site)));
  }

  private List<Definition> constant(Variable variable, Lambda effects, Lambda constant) {
    updates.add(new Lambda.Bind(null, effects));
    return List.of(new Lambda.Bind(variable, constant));
  }
}
