package org.minicaml.compiler.translate;

import static org.minicaml.compiler.lambda.ValueKind.INT;
import static org.minicaml.compiler.lambda.ValueKind.NOT_FLOAT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Definition;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.regex.RegexBuiltin;
import org.minicaml.compiler.translate.Comparisons.Relation;
import org.minicaml.runtime.builtin.Builtins;
import org.minicaml.runtime.program.PredefinedException;
import org.minicaml.runtime.program.Site;

/**
 * Compiles one call of an {@code external} with all its operands. A name without a percent sign is
 * a builtin's. One with it is among those listed here, or else a {@link Primitive}'s.
 */
final class Intrinsics {
  private final Links links;
  private final List<Lambda> operands;
  private final List<Shape> shapes;
  private final ValueKind result;
  private final Site site;

  /** Prepares a call. There is a shape for each operand, and a last one for the result. */
  Intrinsics(Links links, List<Lambda> operands, List<Shape> shapes, Site site) {
    this.links = links;
    this.operands = operands;
    this.shapes = shapes;
    this.result = shapes.get(operands.size()).kind();
    this.site = site;
  }

  Lambda call(String name) {
    if (!name.startsWith("%")) {
      return new Lambda.CallBuiltin(
          name.startsWith("regex_") ? RegexBuiltin.named(name) : Builtins.named(name),
          operands,
          result,
          site);
    }
    Lambda first = operands.get(0);
    Lambda last = operands.get(operands.size() - 1);
    return switch (name) {
      case "%equal" -> comparisons().test(Relation.EQUAL, first, last);
      case "%not_equal" -> comparisons().differ(first, last);
      case "%less" -> comparisons().test(Relation.LESS, first, last);
      case "%less_equal" -> comparisons().test(Relation.LESS_EQUAL, first, last);
      case "%greater" -> comparisons().test(Relation.GREATER, first, last);
      case "%greater_equal" -> comparisons().test(Relation.GREATER_EQUAL, first, last);
      case "%compare" -> comparisons().compare(first, last);
      case "%min" -> comparisons().select(Relation.LESS_EQUAL, first, last);
      case "%max" -> comparisons().select(Relation.GREATER_EQUAL, first, last);
      case "%and" -> new Lambda.If(first, last, new Lambda.Int(0));
      case "%or" -> new Lambda.If(first, new Lambda.Int(1), last);
      case "%raise" -> new Lambda.Raise(first, false, site);
      case "%failwith" -> Exceptions.raise(PredefinedException.FAILURE, first, site);
      case "%invalid_arg" -> Exceptions.raise(PredefinedException.INVALID_ARGUMENT, first, site);
      case "%ignore" -> new Lambda.Let(List.of(new Lambda.Bind(null, first)), Lambda.UNIT);
      case "%apply" -> new Lambda.Apply(first, List.of(last), result, site);
      case "%reverse_apply" -> new Lambda.Apply(last, List.of(first), result, site);
      case "%reset" -> Control.resetOfAnyType(first, result, site);
      case "%shift" -> Control.shiftOfAnyType(first, links, result, site);
      case "%ref" -> new Lambda.Block(0, true, operands, site);
      case "%deref" -> new Lambda.Field(first, 0, true, false, result);
      case "%assign" -> new Lambda.SetField(first, 0, false, last, shapes.get(1).kind());
      case "%incr" -> addToCell(first, 1);
      case "%decr" -> addToCell(first, -1);
      case "%fst" -> new Lambda.Field(first, 0, false, false, result);
      case "%snd" -> new Lambda.Field(first, 1, false, false, result);
      case "%succ" -> add(first, 1);
      case "%pred" -> add(first, -1);
      case "%array_set" ->
          new Lambda.Prim(Primitive.ARRAY_SET, operands, shapes.get(2).kind(), site);
      case "%printf" ->
          links.call("Formatting", "fprintf", result, site, links.value("Stdlib", "stdout"), first);
      case "%eprintf" ->
          links.call("Formatting", "fprintf", result, site, links.value("Stdlib", "stderr"), first);
      case "%sprintf" -> links.call("Formatting", "sprintf", result, site, first);
      case "%fprintf" -> links.call("Formatting", "fprintf", result, site, first, last);
      case "%bprintf" -> links.call("Formatting", "bprintf", result, site, first, last);
      default ->
          new Lambda.Prim(
              Primitive.valueOf(name.substring(1).toUpperCase(Locale.ROOT)),
              operands,
              result,
              site);
    };
  }

  private Comparisons comparisons() {
    return new Comparisons(links, shapes.get(0), site);
  }

  private Lambda addToCell(Lambda reference, int amount) {
    List<Definition> names = new ArrayList<>();
    Lambda cell = Terms.name(reference, NOT_FLOAT, names);
    Lambda sum = add(new Lambda.Field(cell, 0, true, false, INT), amount);
    return Terms.let(names, new Lambda.SetField(cell, 0, false, sum, INT));
  }

  private Lambda add(Lambda number, int amount) {
    return new Lambda.Prim(Primitive.INT_ADD, List.of(number, new Lambda.Int(amount)), INT, site);
  }
}
