package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.SignatureItem;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.types.CheckedScript;
import org.minicaml.compiler.types.CheckedUnit;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Freezer;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.ModuleFreezer;
import org.minicaml.compiler.types.modules.ModuleMismatch;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Typed;
import org.minicaml.compiler.types.tree.TypedModule;
import org.minicaml.compiler.types.tree.TypedStep;

/** One check of a script or of a module of the library, from its items to what it exports. */
public final class Check {
  private final Context context;
  private final Freezer freezer;

  /** Makes a check of a script, or of the module {@code unit} of the library. */
  public Check(@Nullable String unit, Library library, Host host, Runnable poll) {
    this.context = new Context(unit, library, host, poll);
    this.freezer = new Freezer(context.effort);
  }

  /** Returns a passed limit as an error at the place that was being checked. */
  public CompileException locate(TooComplex limit) {
    return new CompileException(context.place, limit.diagnostic().message());
  }

  public CheckedScript script(List<StructureItem> items) {
    List<TypedStep> steps = new ArrayList<>();
    Members members = new Members(true);
    Structures structure = new Structures(context, steps, members, ModuleExpressions.Place.TOP);
    StructureItem last = items.isEmpty() ? null : items.get(items.size() - 1);
    structure.items(
        last instanceof StructureItem.Eval ? items.subList(0, items.size() - 1) : items);
    Typed result =
        last instanceof StructureItem.Eval eval ? result(structure, eval.expression()) : null;
    steps.addAll(0, context.inputs.moduleSteps());

    context.inputs.close();
    Map<TypeConstructor, Type> settled = context.earlier.settle();
    ModuleFreezer modules = new ModuleFreezer(freezer, context.modules);
    List<Definition> definitions = new ArrayList<>();
    List<Address> exports = new ArrayList<>();
    for (Members.Entry entry : members.all()) {
      context.effort.poller().step();
      Bound bound = entry.bound();
      modules.freeze(bound.member());
      Definition definition =
          entry.origin() == Members.Origin.OPENED
              ? Definition.opened(bound.member(), bound.address())
              : new Definition(bound.member());
      definitions.add(definition);
      if (definition.hasSlot()) {
        exports.add(bound.location());
      }
    }
    for (Type type : settled.values()) {
      freezer.freeze(type);
    }
    boolean keepsOpenInputs = context.inputs.isOpenTypeFrozen();
    if (result != null) {
      freezer.freeze(result.type());
    }
    return new CheckedScript(
        steps,
        result,
        context.inputs.finish(freezer),
        context.earlier.imports(),
        List.copyOf(definitions),
        List.copyOf(exports),
        settled,
        keepsOpenInputs,
        Set.copyOf(context.names.libraryUses().keySet()),
        List.copyOf(context.warnings));
  }

  public Signature signature(String name, List<SignatureItem> items) {
    context.binder = new Binder(Binder.TOP);
    Signature signature = new ModuleTypes(context).signature(items);
    new ModuleFreezer(freezer, context.modules).freezeUnit(name, signature);
    return signature;
  }

  public CheckedUnit unit(
      String name, List<StructureItem> items, @Nullable Signature declared, boolean ignoreLabels) {
    Span span = items.isEmpty() ? Span.NONE : items.get(0).span();
    ModuleExpressions.Checked module =
        new ModuleExpressions(context)
            .structure(items, new ModuleExpressions.Place(name, false), span);
    Signature inferred = (Signature) module.shape();
    if (ignoreLabels) {
      context.modules.ignoreLabels();
    }
    try {
      if (declared != null) {
        context.modules.match(inferred, declared, declared.binder(), context.level);
      }
    } catch (ModuleMismatch mismatch) {
      throw new ModuleExpressions(context)
          .mismatch(span, "The module " + name + " does not match its interface", mismatch);
    }
    new ModuleFreezer(freezer, context.modules).freezeUnit(name, inferred);
    return new CheckedUnit(
        (TypedModule.Structure) module.code(),
        declared != null ? declared : inferred,
        List.copyOf(context.warnings));
  }

  private Typed result(Structures structure, Expression expression) {
    HostType declared = context.host.resultType();
    Expected expected =
        declared instanceof HostType.Any
            ? null
            : Expected.of(
                context.inputs.hostTypes().result(declared, expression.span()),
                Expected.Reason.HOST_RESULT);
    Typed result = structure.evaluate(expression, expected);
    if (result.type().level() > context.level && !Expansiveness.isValue(result)) {
      context.generalizer.restrict(result.type(), context.level);
    }
    context.generalizer.generalize(result.type(), context.level);
    return result;
  }
}
