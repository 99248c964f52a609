package org.minicaml.compiler.translate;

import static org.minicaml.compiler.lambda.ValueKind.ANY;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.CheckedScript;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.runtime.program.Site;

/**
 * Translates a well-typed script, with the items of the library that it reaches, to one function.
 */
public final class Translator {
  /**
   * A translated script.
   *
   * @param main a closed function. It takes a block of the inputs and then the imports. It returns
   *     the script's value; or, if definitions persist, a block of that and then of each of {@code
   *     definitions}, with unit for those that have no slot
   */
  public record Result(
      Lambda.Function main, List<Definition> definitions, List<Diagnostic> warnings) {}

  private final CheckedScript script;
  private final Span start;
  private final Review review;
  private final Context context;
  private final Site site;
  private final Sequence out = new Sequence();
  private final List<Definition> definitions = new ArrayList<>();

  private Translator(CheckedScript script, Span start, Effort effort) {
    this.script = script;
    this.start = start;
    this.review = new Review(effort.poller());
    this.context = Context.ofScript(effort, review);
    this.site = context.site(start);
  }

  /** Translates a script that begins at {@code start}. */
  public static Result translate(
      CheckedScript script, Span start, boolean persistent, Effort effort) {
    return new Translator(script, start, effort).translate(persistent);
  }

  private Result translate(boolean persistent) {
    Variable given = new Variable("given", ValueKind.NOT_FLOAT);
    receive(new Lambda.Var(given));
    Steps.translate(script.steps(), true, context, out);
    Lambda last =
        script.result() == null ? Lambda.UNIT : Expressions.translate(script.result(), context);
    Lambda value = Terms.name(last, Terms.kindOf(last), out.end());
    // The last call is no tail call, so that an error inside it has a place in the script.
    Lambda body =
        out.around(
            persistent
                ? withDefinitions(value)
                : new Lambda.Prim(Primitive.OPAQUE, List.of(value), ANY, site));
    if (context.links().runsAtExit()) {
      body = withExitActions(body);
    }
    Lambda linked = Terms.let(context.links().definitions(), body);
    Lambda.Function main =
        new Lambda.Function(Context.TOP_LEVEL, List.of(given), ANY, linked, site);
    return new Result(
        main, persistent ? List.copyOf(definitions) : script.definitions(), review.warnings());
  }

  private void receive(Lambda given) {
    int index = 0;
    for (Input input : script.inputs()) {
      context.effort().poller().step();
      Variable variable = Patterns.declare(input.ident(), input.type().type(), null, context);
      out.end().add(new Lambda.Bind(variable, Linkage.field(given, index++, variable.kind())));
    }
    for (CheckedScript.Import earlier : script.imports()) {
      Linkage linkage = Storage.linkageOf(earlier.definition());
      Variable variable = new Variable(earlier.ident().name(), linkage.kind());
      out.end().add(new Lambda.Bind(variable, Linkage.field(given, index++, variable.kind())));
      context.names().bind(earlier.ident(), linkage.load(new Lambda.Var(variable)));
    }
  }

  private Lambda withDefinitions(Lambda value) {
    Storage storage = new Storage(context, start);
    Iterator<Address> exports = script.exports().iterator();
    List<Lambda> fields = new ArrayList<>(List.of(value));
    for (Definition definition : script.definitions()) {
      context.effort().poller().step();
      if (definition.hasSlot()) {
        Storage.Stored stored = storage.store(context.resolve(exports.next()), definition.member());
        fields.add(stored.term());
        definitions.add(
            definition.member() instanceof Member.OfModule
                ? definition.linkedBy(stored.linkage())
                : definition);
      } else {
        fields.add(Lambda.UNIT);
        definitions.add(definition);
      }
    }
    return new Lambda.Block(0, false, fields, site);
  }

  /** Runs what {@code at_exit} was given when the script returns or raises. */
  private Lambda withExitActions(Lambda body) {
    Lambda.Definition actions =
        new Lambda.Bind(
            null, context.links().call("Stdlib", "do_at_exit", ValueKind.INT, site, Lambda.UNIT));
    Variable exception = new Variable("exception", ValueKind.NOT_FLOAT);
    Lambda handler =
        new Lambda.Let(List.of(actions), new Lambda.Raise(new Lambda.Var(exception), false, site));
    Variable result = new Variable("result", ANY);
    return new Lambda.Let(
        List.of(new Lambda.Bind(result, new Lambda.Try(body, exception, handler)), actions),
        new Lambda.Var(result));
  }
}
