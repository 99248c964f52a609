package org.minicaml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;

/** Each script in this module's folder prints what its file in {@code expected} holds. */
class ScriptsTest {
  static List<String> scripts() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("."))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".ml"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void printsWhatIsExpected(String name) throws IOException, MiniCamlException {
    Script<?> script = MiniCaml.builder().build().compile(name, Files.readString(Path.of(name)));
    StringWriter printed = new StringWriter();

    script.newEvaluation(Map.of()).output(printed).run();

    Path expected = Path.of("src/test/resources/expected", name.replace(".ml", ".out"));
    assertThat(printed.toString()).isEqualTo(Files.readString(expected));
    assertThat(script.warnings()).isEmpty();
  }
}
