package org.minicaml.conformance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The language tests. {@code -Dcorpus=control/} runs those whose name contains that. */
class CorpusTest {
  static Stream<CorpusFile> corpus() {
    String wanted = System.getProperty("corpus", "");
    return CorpusFile.under(Path.of("src/test/resources/corpus")).stream()
        .filter(file -> file.name().contains(wanted));
  }

  @TestFactory
  Stream<DynamicTest> scriptsDoWhatTheirDirectivesSay() {
    return corpus().map(file -> dynamicTest(file.name(), () -> check(file)));
  }

  private static void check(CorpusFile file) {
    try {
      new Expectations(file).check();
    } catch (AssertionError | RuntimeException fault) {
      // Maven's report numbers dynamic tests instead of naming them.
      throw new AssertionError(file.name() + ": " + fault.getMessage(), fault);
    }
    assumeTrue(Way.hasNativeCode(), "passed, but without native code");
  }
}
