package org.minicaml.engine.tool;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.Limits;
import org.minicaml.MiniCamlException;
import org.minicaml.Report;
import org.minicaml.Tier;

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
      java.util.function.Consumer<Diagnostic> warnings) {}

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

  public Workbench(Options options) {}

  /** Runs a script for its effects. A free name that is not among the inputs does not compile. */
  public void run(String name, String source, Map<String, ?> inputs) throws MiniCamlException {
    throw new UnsupportedOperationException();
  }

  /** Runs a script and returns its result as a Java value. */
  public @Nullable Object evaluate(String name, String source, Map<String, ?> inputs)
      throws MiniCamlException {
    throw new UnsupportedOperationException();
  }

  /** Runs a script and returns its whole result in OCaml's syntax, or null if that is unit. */
  public @Nullable String show(String name, String source, Map<String, ?> inputs)
      throws MiniCamlException {
    throw new UnsupportedOperationException();
  }

  /**
   * Runs a phrase whose definitions later phrases see. Returns what a toplevel answers, such as
   * {@code val x : int = 1} and {@code - : string = "a"}, with long values cut short.
   */
  public List<String> enter(String name, String source) throws MiniCamlException {
    throw new UnsupportedOperationException();
  }

  /** Returns the names, defined so far or in the library, that start with a prefix like List.ma. */
  public List<String> complete(String prefix) {
    throw new UnsupportedOperationException();
  }

  /** Stops the script that is running, if there is one. */
  public void cancel() {
    throw new UnsupportedOperationException();
  }

  /** Returns what the last script used, even if it failed, or null if it did not compile. */
  public @Nullable Report report() {
    throw new UnsupportedOperationException();
  }

  /** Checks a script whose free variables are its inputs. */
  public static Checked check(String name, String source) throws CompilationException {
    throw new UnsupportedOperationException();
  }

  /** Returns the stages that {@link #dump} prints, in order. */
  public static List<String> stages() {
    throw new UnsupportedOperationException();
  }

  /** Returns a script as it is after one of the {@link #stages}. */
  public static String dump(String name, String source, String stage) throws CompilationException {
    throw new UnsupportedOperationException();
  }

  /** Returns the x86-64 code of each of a script's functions. */
  public static List<MachineCode> machineCode(String name, String source)
      throws CompilationException {
    throw new UnsupportedOperationException();
  }

  /** The native code of one function. */
  public record MachineCode(String function, byte[] code) {}
}
