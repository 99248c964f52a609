package org.minicaml.engine.compile;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.ScriptInterface;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.host.JavaType;
import org.minicaml.engine.meter.Meters;
import org.minicaml.engine.run.Failures;
import org.minicaml.engine.shape.OpenTypes;
import org.minicaml.engine.shape.Shapes;
import org.minicaml.engine.value.ConversionException;
import org.minicaml.engine.value.Fit;
import org.minicaml.runtime.Abort;

/** Compiles scripts for one host, and checks them against its Java types. Thread-safe. */
public final class Compilations implements Units {
  private final HostModules modules;
  private final Access access;
  private final @Nullable Meters meters;

  public Compilations(HostModules modules, Access access, @Nullable Meters meters) {
    this.modules = modules;
    this.access = access;
    this.meters = meters;
  }

  @Override
  public Unit get(Key key, Definitions definitions, Inputs inputs, long timeoutNanos)
      throws MiniCamlException {
    long start = System.nanoTime();
    boolean accepted = false;
    Source source = Failures.distinctSource(key.name(), key.source());
    Surroundings host = new Surroundings(key, definitions, inputs, modules, access);
    try {
      Compiler.Compiled compiled =
          Compiler.compile(
              Request.of(source, host).persistent(key.persistent()).withTimeout(timeoutNanos));
      checkJavaTypes(key, source, compiled.script());
      Unit unit =
          new Unit(key, source, compiled.script(), compiled.program(), host.assumptions(), modules);
      accepted = true;
      return unit;
    } catch (CompileException e) {
      throw Failures.refused(explained(e, definitions));
    } catch (Abort abort) {
      throw Failures.stopped(source.span(0, 0), abort);
    } finally {
      if (meters != null) {
        meters.compiled(accepted, System.nanoTime() - start);
      }
    }
  }

  private static CompileException explained(CompileException refusal, Definitions definitions) {
    if (definitions.opaque().isEmpty() || !refusal.diagnostic().message().contains("'_a")) {
      return refusal;
    }
    return new CompileException(
        refusal
            .diagnostic()
            .withHint(
                "An earlier definition has a type that the host's values left open, so it holds only Java objects. Annotate it there, as in: let f (x : int) : string = ..."));
  }

  /** Returns the request for a script whose free variables are its inputs. */
  public Request request(String name, String source) {
    Key key = Key.open(name, source, false);
    return Request.of(
        Source.of(name, source),
        new Surroundings(key, Definitions.NONE, Inputs.NONE, modules, access));
  }

  /** Returns a script's errors and warnings, without making a program of it. */
  public List<Diagnostic> validate(Key key, long timeoutNanos) {
    Source source = Source.of(key.name(), key.source());
    Surroundings host = new Surroundings(key, Definitions.NONE, Inputs.NONE, modules, access);
    try {
      ScriptInterface script =
          Compiler.translate(Request.of(source, host).withTimeout(timeoutNanos)).script();
      checkJavaTypes(key, source, script);
      return Failures.describe(script.warnings());
    } catch (CompileException e) {
      return List.of(Failures.refused(e).diagnostic());
    } catch (CompilationException e) {
      return List.of(e.diagnostic());
    } catch (Abort abort) {
      return List.of(Failures.stopped(source.span(0, 0), abort).diagnostic());
    }
  }

  /** Checks what the type checker was not told, such as overloads and the fields of a result. */
  private void checkJavaTypes(Key key, Source source, ScriptInterface script)
      throws CompilationException {
    Map<String, Type> declared = key.declared();
    if (declared == null && key.result() == Object.class) {
      return;
    }
    Shapes shapes = new Shapes(Map.of());
    Fit fit = new Fit(new OpenTypes(), access);
    for (Input input : script.inputs()) {
      Type type = declared == null || input.module() != null ? null : declared.get(input.name());
      try {
        fit.inward(type == null ? JavaType.ANY : JavaType.of(type), shapes.of(input.type()));
      } catch (ConversionException e) {
        throw Failures.refused(input.span(), e.within(input.name()));
      }
    }
    try {
      fit.outward(shapes.of(script.resultType()), JavaType.of(key.result()));
    } catch (ConversionException e) {
      Span end = source.span(source.text().length(), source.text().length());
      Span span = script.resultSpan() == null ? end : script.resultSpan();
      throw Failures.refused(span, e.within("The result"));
    }
  }
}
