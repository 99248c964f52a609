package org.minicaml.compiler;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.minicaml.compiler.anf.Anf;
import org.minicaml.compiler.anf.AnfConversion;
import org.minicaml.compiler.anf.AnfPrinter;
import org.minicaml.compiler.anf.AnfVerifier;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.cps.Cps;
import org.minicaml.compiler.cps.CpsConversion;
import org.minicaml.compiler.cps.CpsPrinter;
import org.minicaml.compiler.cps.CpsVerifier;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.passes.Bundling;
import org.minicaml.compiler.passes.ClosureConversion;
import org.minicaml.compiler.passes.Contification;
import org.minicaml.compiler.passes.Currying;
import org.minicaml.compiler.passes.Inlining;
import org.minicaml.compiler.passes.LambdaLifting;
import org.minicaml.compiler.passes.Loops;
import org.minicaml.compiler.passes.Lowering;
import org.minicaml.compiler.passes.Packing;
import org.minicaml.compiler.passes.Promotion;
import org.minicaml.compiler.passes.Pruning;
import org.minicaml.compiler.passes.Simplifier;
import org.minicaml.compiler.passes.Unboxing;
import org.minicaml.compiler.passes.Workers;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.machine.Graph;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.ProgramPrinter;
import org.minicaml.runtime.program.ProgramVerifier;

/** The passes from lambda terms to a program, in their order. */
public final class MiddleEnd {
  /** The points at which the program can be printed. */
  public static final List<String> STAGES =
      List.of("anf", "cps", "simplified", "lifted", "closed", "program");

  /** The optimisations, which can be switched off by name. */
  public static final List<String> OPTIMISATIONS =
      List.of(
          "loops", "contify", "inline", "simplify", "promote", "workers", "unbox", "peel", "lift");

  /** Each round lets the next see through one more layer of higher-order functions. */
  private static final int MAX_ROUNDS = 4;

  /**
   * How to compile.
   *
   * @param open whether the program's functions may be given functions of other programs
   * @param verify whether each pass's output is checked, and the pass blamed by name
   * @param observer is offered the text of each of the {@link #STAGES}
   * @param poll runs often, and may throw to end the compilation
   */
  public record Options(
      boolean open,
      boolean verify,
      Set<String> disabled,
      BiConsumer<String, Supplier<String>> observer,
      Runnable poll) {}

  private final Options options;
  private final Poller poller;
  private final Names names;
  private Cps.Fun main;

  /** Whether the last simplification inlined a call. */
  private boolean inlined;

  private MiddleEnd(Lambda.Function script, Options options) {
    this.options = options;
    this.poller = new Poller(options.poll());
    this.names = new Names(poller);
    Anf.Function anf = AnfConversion.convert(script, names);
    check("anf", () -> AnfVerifier.verify(anf));
    options.observer().accept("anf", () -> AnfPrinter.print(anf));
    main = CpsConversion.convert(anf, poller);
    check("cps", () -> CpsVerifier.verify(main, false));
  }

  public static Program compile(Lambda.Function script, Options options) {
    return new MiddleEnd(script, options).run();
  }

  private Program run() {
    show("cps");
    shrinkAndInline();
    // A ref that a closure held is local only once that closure is inlined; and a promoted ref may
    // hold a function, or a constant, that the simplifier has yet to see.
    if (pass("promote", fun -> Promotion.promote(fun, names, options.open()))) {
      shrinkAndInline();
    }
    // Loops have taken their parameters by now, however many; only real functions are split.
    pass("curry", fun -> Currying.limitArity(fun, names));
    // Workers come first, as they make the fresh boxes that tell which parameters to unbox.
    boolean boxed = pass("workers", fun -> Workers.split(fun, names));
    boxed |= pass("unbox", fun -> Unboxing.unbox(fun, names));
    if (boxed) {
      simplify(Inlining.Mode.NONE);
    }
    // Last, because it can only be done once: its own result is as recursive as before.
    if (!options.disabled().contains("peel") && Inlining.mayPeel(main, poller)) {
      simplify(Inlining.Mode.RECURSION);
    }
    show("simplified");
    // After the simplifier, which would read the variables out of their bundles again.
    pass("bundle", fun -> Bundling.bundle(fun, names));
    pass("lift", fun -> LambdaLifting.lift(fun, names));
    show("lifted");
    main = ClosureConversion.convert(main, names);
    // After closure conversion, which adds uses of the variables that closures capture.
    main = Packing.pack(main, names);
    check("close", () -> CpsVerifier.verify(main, true));
    show("closed");

    Program program = Lowering.lower(main, poller);
    check("lower", () -> ProgramVerifier.verify(program));
    options.observer().accept("program", () -> ProgramPrinter.print(program));
    Graph.prepare(program, options.poll());
    return program;
  }

  private void shrinkAndInline() {
    boolean mayInline = !options.disabled().contains("inline");
    boolean pruned = false;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      // Pruning finds that a new loop's function is no longer recursive, and what it never changes.
      boolean changed = pass("loops", fun -> Loops.introduce(fun, names));
      if (changed || !pruned) {
        pass("prune", fun -> Pruning.prune(fun, poller));
      }
      changed |= pass("contify", fun -> Contification.contify(fun, poller));
      if (round > 0 && !changed && !inlined) {
        return;
      }
      simplify(mayInline ? Inlining.Mode.CALLS : Inlining.Mode.NONE);
      pruned = true;
    }
  }

  private void simplify(Inlining.Mode mode) {
    pass(
        "simplify",
        fun -> {
          Simplifier.Result result = Simplifier.simplify(fun, names, mode);
          inlined = result.inlined();
          return result.main();
        });
    pass("prune", fun -> Pruning.prune(fun, poller));
  }

  /** Runs a pass, and returns whether it gave a new program. */
  @SuppressWarnings("ReferenceEquality") // A pass with nothing to do returns its input.
  private boolean pass(String name, UnaryOperator<Cps.Fun> pass) {
    if (options.disabled().contains(name) && OPTIMISATIONS.contains(name)) {
      return false;
    }
    poller.poll();
    Cps.Fun before = main;
    main = pass.apply(before);
    check(name, () -> CpsVerifier.verify(main, false));
    return main != before;
  }

  private void check(String pass, Runnable verifier) {
    try {
      if (options.verify()) {
        verifier.run();
      }
    } catch (IllegalStateException broken) {
      throw new IllegalStateException("after " + pass + ": " + broken.getMessage(), broken);
    }
  }

  private void show(String stage) {
    Cps.Fun shown = main;
    options.observer().accept(stage, () -> CpsPrinter.print(shown));
  }
}
