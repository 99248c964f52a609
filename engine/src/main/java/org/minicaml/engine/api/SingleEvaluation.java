package org.minicaml.engine.api;

import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.minicaml.Evaluation;
import org.minicaml.Limits;
import org.minicaml.MiniCamlException;
import org.minicaml.Report;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.compile.Installation;
import org.minicaml.engine.compile.Unit;
import org.minicaml.engine.run.AsyncRun;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Job;
import org.minicaml.engine.run.Session;

/** One run of a {@link TypedScript}. */
final class SingleEvaluation<T extends @Nullable Object> implements Evaluation<T> {
  private final Installation installation;
  private final Unit unit;
  private final Inputs inputs;
  private Limits limits;
  private Console console;
  private boolean profiled;
  private volatile @Nullable Session session;
  private volatile boolean cancelled;
  private volatile boolean ended;

  SingleEvaluation(Installation installation, Unit unit, Inputs inputs) {
    this.installation = installation;
    this.unit = unit;
    this.inputs = inputs;
    this.limits = installation.limits();
    this.console = Console.standard(unit.key().name());
  }

  @Override
  public Evaluation<T> limits(Limits limits) {
    this.limits = Objects.requireNonNull(limits, "limits");
    return this;
  }

  @Override
  public Evaluation<T> output(Writer writer) {
    Objects.requireNonNull(writer, "writer");
    console = new Console(writer, console.errors(), console.input(), console.argv());
    return this;
  }

  @Override
  public Evaluation<T> errorOutput(Writer writer) {
    Objects.requireNonNull(writer, "writer");
    console = new Console(console.output(), writer, console.input(), console.argv());
    return this;
  }

  @Override
  public Evaluation<T> input(Reader reader) {
    Objects.requireNonNull(reader, "reader");
    console = new Console(console.output(), console.errors(), reader, console.argv());
    return this;
  }

  @Override
  public Evaluation<T> arguments(List<String> arguments) {
    List<String> argv = new ArrayList<>(List.of(unit.key().name()));
    argv.addAll(arguments);
    console = new Console(console.output(), console.errors(), console.input(), List.copyOf(argv));
    return this;
  }

  @Override
  public Evaluation<T> profiled() {
    profiled = true;
    return this;
  }

  @Override
  public T run() throws MiniCamlException {
    Conditions conditions = installation.conditions(limits, console);
    Session started = start(conditions);
    try {
      Job job = installation.evaluator().prepare(unit, inputs, conditions);
      return TypedScript.typed(started.run(job));
    } finally {
      ended = true;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The result is converted to the Java type that T stands for.
  public CompletableFuture<T> runAsync(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    Conditions conditions = installation.conditions(limits, console);
    Session started = start(conditions);
    try {
      Job job = installation.evaluator().prepare(unit, inputs, conditions);
      return (CompletableFuture<T>) AsyncRun.start(started, job, executor, () -> ended = true);
    } catch (MiniCamlException e) {
      ended = true;
      return CompletableFuture.failedFuture(e);
    }
  }

  private Session start(Conditions conditions) {
    if (session != null) {
      throw new IllegalStateException("An evaluation runs once; ask the script for a new one");
    }
    Session started = new Session(conditions, profiled);
    session = started;
    if (cancelled) {
      started.cancel();
    }
    return started;
  }

  @Override
  public void cancel() {
    cancelled = true;
    Session started = session;
    if (started != null) {
      started.cancel();
    }
  }

  @Override
  public Report report() {
    Session started = session;
    if (!ended || started == null) {
      throw new IllegalStateException("The evaluation has not ended");
    }
    return started.report();
  }
}
