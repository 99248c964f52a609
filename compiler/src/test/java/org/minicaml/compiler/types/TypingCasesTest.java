package org.minicaml.compiler.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.ScriptInterface;
import org.minicaml.compiler.library.StandardLibrary;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;

/**
 * Runs the {@code .cases} files. Blank lines separate the cases. Each is a script and then lines
 * that quote its signature ({@code >}), its error ({@code !}) or a warning ({@code ?}).
 */
class TypingCasesTest {
  private static final List<String> FILES =
      List.of("generalisation", "declarations", "labels", "modules", "messages");

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : FILES) {
      try (InputStream in = requireNonNull(getClass().getResourceAsStream(file + ".cases"))) {
        for (String text : new String(in.readAllBytes(), UTF_8).split("\n\n", -1)) {
          tests.add(
              dynamicTest(file + ": " + text.lines().findFirst().orElseThrow(), () -> run(text)));
        }
      }
    }
    return tests;
  }

  @Test
  void finishesTheLibrarysSignatures() {
    for (String name : StandardLibrary.FOR_SCRIPTS.modules()) {
      requireNonNull(StandardLibrary.FOR_SCRIPTS.signature(name))
          .members()
          .forEach(Finished::assertShareable);
    }
  }

  private static void run(String text) {
    List<String> expectations = text.lines().filter(TypingCasesTest::isExpectation).toList();
    String script = String.join("\n", text.lines().filter(line -> !isExpectation(line)).toList());
    String outcome = outcome(script, expectations.get(0).charAt(0));
    for (String expectation : expectations) {
      assertTrue(outcome.contains(expectation.substring(2)), text + "\nbut got\n" + outcome);
    }
  }

  private static boolean isExpectation(String line) {
    return line.matches("[>!?] .*");
  }

  private static String outcome(String script, char kind) {
    if (kind == '!') {
      return words(assertThrows(CompileException.class, () -> check(script), script).diagnostic());
    }
    ScriptInterface checked = check(script);
    checked.definitions().forEach(definition -> Finished.assertShareable(definition.member()));
    return kind == '>'
        ? checked.toString()
        : checked.warnings().stream().map(TypingCasesTest::words).toList().toString();
  }

  /** Leaves out the excerpt, so that a quotation cannot be found in the script itself. */
  private static String words(Diagnostic diagnostic) {
    return diagnostic.message() + "\n" + String.join("\n", diagnostic.hints());
  }

  private static ScriptInterface check(String script) {
    return Compiler.translate(Request.of(Source.of("case.ml", script), Host.CLOSED).verified())
        .script();
  }
}
