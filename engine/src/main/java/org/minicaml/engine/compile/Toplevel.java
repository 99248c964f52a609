package org.minicaml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minicaml.Diagnostic;
import org.minicaml.MiniCamlException;
import org.minicaml.Report;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.engine.compile.Definitions.Entry;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Session;
import org.minicaml.engine.run.Slot;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.value.Printer;

/** Evaluates one script for a person at a terminal, who sees its warnings and can stop it. */
public final class Toplevel extends Evaluator {
  /** About a screenful. */
  private static final int ANSWER_LENGTH = 2000;

  /** What an evaluation gives. */
  public enum Answer {
    NOTHING,
    JAVA_VALUE,
    /** The whole value in OCaml's syntax, or null for unit. */
    TEXT,
    /** A list of lines, for the definitions and the value with their types. */
    PHRASES
  }

  private final Answer answer;
  private final Session session;
  private final Consumer<Diagnostic> warnings;
  private boolean started;

  public Toplevel(Units units, Answer answer, Session session, Consumer<Diagnostic> warnings) {
    super(units);
    this.answer = answer;
    this.session = session;
    this.warnings = warnings;
  }

  /** Returns what the script used, or null if it never started. */
  public @Nullable Report report() {
    return started ? session.report() : null;
  }

  @Override
  @Nullable Object run(ScriptRun job, Conditions conditions) throws MiniCamlException {
    started = true;
    return session.run(job);
  }

  @Override
  ScriptRun job(
      Unit unit,
      Unit.Given inputs,
      @Nullable ScopeOwner scope,
      Definitions definitions,
      Conditions conditions) {
    unit.warnings().forEach(warnings);
    return new ScriptRun(unit, inputs, scope, definitions, conditions) {
      @Override
      @Nullable Object deliver(Session running, long value, List<Entry> entries) {
        return switch (answer) {
          case NOTHING -> null;
          case JAVA_VALUE -> super.deliver(running, value, entries);
          case TEXT ->
              unit.result == Shape.UNIT
                  ? null
                  : new Printer(running, types, Integer.MAX_VALUE).print(value, unit.result);
          case PHRASES -> phrases(this, value, entries);
        };
      }

      @Override
      public boolean mayExit() {
        return false;
      }
    };
  }

  private List<String> phrases(ScriptRun run, long value, List<Entry> entries) {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Definition definition = entry.declared().definition();
      Shape shape = entry.declared().shape();
      Slot slot = entry.slot();
      String text = definition.toString();
      if (text.isEmpty()) {
        continue;
      }
      if (definition.namespace() == Namespace.VALUE && shape != null && slot != null) {
        lines.add(text + " = " + print(run, session.read(slot), shape));
      } else {
        lines.add(text);
      }
    }
    if (run.unit.script.resultSpan() != null) {
      lines.add("- : " + run.unit.resultType() + " = " + print(run, value, run.unit.result));
    }
    return lines;
  }

  private String print(ScriptRun run, long value, Shape shape) {
    return new Printer(session, run.types, ANSWER_LENGTH).print(value, shape);
  }
}
