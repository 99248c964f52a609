package org.minicaml.engine.tool;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.EvaluationException;
import org.minicaml.Limits;
import org.minicaml.MiniCamlException;
import org.minicaml.Report;
import org.minicaml.Tier;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.ScriptInterface;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.engine.compile.Compilations;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.compile.Key;
import org.minicaml.engine.compile.Scope;
import org.minicaml.engine.compile.Toplevel;
import org.minicaml.engine.compile.Toplevel.Answer;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Failures;
import org.minicaml.engine.run.Platform;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.run.Tiers;

/**
 * Runs scripts for a person at a terminal: streams are bytes, values are printed as OCaml prints
 * them, and neither the cache nor the meters are started. Only {@link #cancel} is thread-safe.
 *
 * <p>Every {@code exit}, status 0 included, is an {@code ExitException}. An {@code IOException}
 * from a stream ends the evaluation and is thrown as an {@code UncheckedIOException}.
 */
public final class Workbench {

  /**
   * How scripts run.
   *
   * @param arguments all of {@code Sys.argv}
   * @param warnings told of each warning before the script runs
   */
  public record Options(
      Limits limits,
      Tier tier,
      boolean profile,
      List<String> arguments,
      InputStream in,
      OutputStream out,
      OutputStream err,
      Consumer<Diagnostic> warnings) {}

  /**
   * What the type checker found.
   *
   * @param items each definition, as {@code val total : int -> float}
   * @param resultType the type of the last item, if that is an expression
   */
  public record Checked(
      Map<String, String> inputs,
      List<String> items,
      @Nullable String resultType,
      List<Diagnostic> warnings) {}

  /** The native code of one function. */
  public record MachineCode(String function, byte[] code) {}

  private final Options options;
  private final Conditions conditions;
  private final Compilations compilations = compilations();
  private final Scope scope = new Scope();
  private volatile @Nullable Session running;
  private @Nullable Report report;

  /**
   * Makes a workbench with no definitions.
   *
   * @throws IllegalStateException if the tier is NATIVE and native code cannot run
   */
  public Workbench(Options options) {
    this.options = options;
    Platform platform =
        new Platform(Tiers.options(options.tier()), Access.DEFAULT, null, null, true);
    this.conditions =
        new Conditions(platform, Conditions.convert(options.limits()), new ByteStreams(options));
  }

  private static Compilations compilations() {
    return new Compilations(new HostModules(Map.of()), Access.DEFAULT, null);
  }

  /** Runs a script for its effects. A free name that is not among the inputs does not compile. */
  public void run(String name, String source, Map<String, ?> inputs) throws MiniCamlException {
    perform(name, source, inputs, Answer.NOTHING);
  }

  /** Runs a script and returns its result as a Java value. */
  public @Nullable Object evaluate(String name, String source, Map<String, ?> inputs)
      throws MiniCamlException {
    return perform(name, source, inputs, Answer.JAVA_VALUE);
  }

  /** Runs a script and returns its whole result in OCaml's syntax, or null if that is unit. */
  public @Nullable String show(String name, String source, Map<String, ?> inputs)
      throws MiniCamlException {
    return (String) perform(name, source, inputs, Answer.TEXT);
  }

  /**
   * Runs a phrase whose definitions later phrases see. Returns what a toplevel answers, such as
   * {@code val x : int = 1} and {@code - : string = "a"}, with long values cut short.
   */
  public List<String> enter(String name, String source) throws MiniCamlException {
    List<String> lines = new ArrayList<>();
    if (perform(name, source, Map.of(), Answer.PHRASES) instanceof List<?> answer) {
      answer.forEach(line -> lines.add((String) line));
    }
    return lines;
  }

  private @Nullable Object perform(String name, String source, Map<String, ?> inputs, Answer answer)
      throws MiniCamlException {
    Map<String, Type> declared = new LinkedHashMap<>();
    for (String input : inputs.keySet()) {
      declared.put(input, Object.class);
    }
    boolean persistent = answer == Answer.PHRASES;
    Key key = new Key(name, source, declared, Object.class, persistent, Map.of());
    Session session = new Session(conditions, options.profile());
    Toplevel toplevel = new Toplevel(compilations, answer, session, options.warnings());
    running = session;
    try {
      return toplevel.evaluate(key, null, persistent ? scope : null, Inputs.of(inputs), conditions);
    } catch (EvaluationException e) {
      if (e.getCause() instanceof IOException failed) {
        throw new UncheckedIOException(failed);
      }
      throw e;
    } finally {
      running = null;
      report = toplevel.report();
    }
  }

  /** Returns the names, defined so far or in the library, that start with a prefix like List.ma. */
  public List<String> complete(String prefix) {
    return Completions.of(prefix, scope);
  }

  /** Stops the script that is running, if there is one. */
  public void cancel() {
    Session session = running;
    if (session != null) {
      session.cancel();
    }
  }

  /** Returns what the last script used, even if it failed, or null if it did not compile. */
  public @Nullable Report report() {
    return report;
  }

  /** Checks a script whose free variables are its inputs. */
  public static Checked check(String name, String source) throws CompilationException {
    ScriptInterface script = inspect(name, source, Compiler::translate).script();
    Map<String, String> inputs = new LinkedHashMap<>();
    for (Input input : script.inputs()) {
      if (input.module() == null) {
        inputs.put(input.name(), input.type().toString());
      }
    }
    List<String> items =
        script.definitions().stream()
            .map(Object::toString)
            .filter(item -> !item.isEmpty())
            .toList();
    String resultType = script.resultSpan() == null ? null : script.resultType().toString();
    return new Checked(inputs, items, resultType, Failures.describe(script.warnings()));
  }

  /** Returns the stages that {@link #dump} prints, in order. */
  public static List<String> stages() {
    return Compiler.stages();
  }

  /** Returns a script as it is after one of the {@link #stages}. */
  public static String dump(String name, String source, String stage) throws CompilationException {
    return inspect(name, source, request -> Compiler.dump(request, stage));
  }

  /** Returns the x86-64 code of each of a script's functions. */
  public static List<MachineCode> machineCode(String name, String source)
      throws CompilationException {
    return Tiers.listing(inspect(name, source, Compiler::compile).program(), MachineCode::new);
  }

  private static <T> T inspect(String name, String source, Function<Request, T> stage)
      throws CompilationException {
    try {
      return stage.apply(compilations().request(name, source));
    } catch (CompileException e) {
      throw Failures.refused(e);
    }
  }
}
