package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.conformance.CorpusFile.Directive;

/** Holds a script to its directives. */
record Expectations(CorpusFile file) {
  private static final long INTERPRETER_STEPS = 200_000_000;

  void check() {
    Subject subject;
    try {
      subject = file.compile();
    } catch (CompileException refusal) {
      checkRefusal(refusal);
      return;
    }
    assertThat(file.all("error")).as("errors that the compiler did not find").isEmpty();
    for (Directive warning : file.all("warning")) {
      assertThat(subject.warnings()).anySatisfy(found -> checkDiagnostic(found, warning));
    }
    if (file.has("random")) {
      for (Way way : Way.available(Way.values())) {
        checkRun(subject.run(way, file.limits(), file.input()));
      }
      return;
    }
    Run run = subject.runInEveryTier(file.limits(), file.input());
    checkRun(run);
    if (!run.end().isLimit() && !file.has("heavy")) {
      assertThat(subject.interpret(file.input(), INTERPRETER_STEPS))
          .as("the interpreter against MACHINE")
          .isEqualTo(run.meaning());
      subject.confirmUnderStress(run, file.input());
    }
  }

  private void checkRefusal(CompileException refusal) {
    if (!file.has("error") && !file.has("stopped")) {
      throw refusal;
    }
    for (Directive error : file.all("error")) {
      checkDiagnostic(refusal.diagnostic(), error);
    }
    for (Directive stopped : file.all("stopped")) {
      assertThat(words(refusal.diagnostic())).contains(stopped.argument());
    }
  }

  private static void checkDiagnostic(Diagnostic found, Directive expected) {
    assertThat(words(found)).as("%s", found.render()).contains(oneLine(expected.argument()));
    assertThat(found.span().line()).as("the line of %s", found.render()).isEqualTo(expected.line());
  }

  /** Leaves out the quoted source line, since that holds the directive itself. */
  private static String words(Diagnostic diagnostic) {
    return oneLine(diagnostic.message() + " " + String.join(" ", diagnostic.hints()));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private void checkRun(Run run) {
    if (!file.has("fails") && !file.has("stopped") && !file.has("exit")) {
      assertThat(run.end()).as("%s", run).isEqualTo(Run.End.FINISHED);
    }
    if (run.end() != Run.End.OUT_OF_OUTPUT) {
      assertThat(run.output())
          .as("the output, and %s", run.message())
          .isEqualTo(file.expectedOutput());
    }
    for (Directive fails : file.all("fails")) {
      assertThat(run.end()).as("%s", run).isEqualTo(Run.End.FAILED);
      assertThat(run.message()).contains(fails.argument());
      assertThat(run.calls()).first().asString().endsWith(":" + fails.line());
    }
    for (Directive stopped : file.all("stopped")) {
      assertThat(run.message()).as("%s", run).contains(stopped.argument());
    }
    for (Directive exit : file.all("exit")) {
      assertThat(run.message()).isEqualTo("exit " + exit.argument());
    }
    for (Directive stack : file.all("stack")) {
      assertThat(run.calls()).isEqualTo(List.of(stack.argument().split(" +", -1)));
    }
  }
}
