package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.minicaml.CompilationException;
import org.minicaml.engine.tool.Workbench;

/**
 * Each file holds a script and, in a last comment that starts {@code (* stage: NAME}, its dump at
 * that stage. {@code -Dgolden.update} rewrites the dumps; read the diff before keeping it.
 */
class GoldenTest {
  private static final boolean UPDATE = System.getProperty("golden.update") != null;

  private static final Pattern STAGE =
      Pattern.compile("^\\(\\* stage: (\\S+)\n", Pattern.MULTILINE);

  @TestFactory
  Stream<DynamicTest> dumpsAreAsRecorded() {
    return CorpusFile.under(Path.of("src/test/resources/golden")).stream()
        .map(file -> dynamicTest(file.name(), () -> check(file)));
  }

  private static void check(CorpusFile file) throws CompilationException, IOException {
    Matcher header = STAGE.matcher(file.text());
    assertThat(header.find()).as("%s names a stage", file.name()).isTrue();
    String script = file.text().substring(0, header.start());
    String dump = Workbench.dump("golden.ml", script, header.group(1));
    String current = script + header.group() + dump.stripTrailing() + "\n*)\n";
    if (UPDATE) {
      Files.writeString(file.path(), current);
    } else {
      assertThat(current).as(file.name()).isEqualTo(file.text());
    }
  }
}
