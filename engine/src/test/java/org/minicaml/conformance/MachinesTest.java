package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each family prints a sample's title, and under it a line that ends in each member's answer. */
class MachinesTest {
  static Stream<CorpusFile> families() {
    return CorpusFile.under(Path.of("../examples/machines")).stream();
  }

  @TestFactory
  Stream<DynamicTest> theMembersOfAFamilyAgree() {
    return families().map(family -> dynamicTest(family.name(), () -> check(family)));
  }

  private static void check(CorpusFile family) {
    Subject subject = family.compile();
    Run run = subject.runInEveryTier(Subject.ROOMY, "");
    assertThat(run.end()).as("%s", run).isEqualTo(Run.End.FINISHED);
    for (String sample : run.output().strip().split("\n(?! )", -1)) {
      List<String> answers =
          sample.lines().skip(1).map(line -> line.substring(line.indexOf(" = "))).toList();
      assertThat(answers).as("%s", sample).isNotEmpty().containsOnly(answers.get(0));
    }
    assertThat(run.output()).isEqualTo(family.expectedOutput());
    subject.confirmUnderStress(run, "");
  }
}
