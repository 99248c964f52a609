package org.minicaml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.minicaml.engine.tool.Workbench;

/** Keeps the dumps in the guide true. {@code -Dgolden.update} rewrites them. */
class ControlGuideTest {
  private static final Path GUIDE = Path.of("../docs/control.md");
  private static final Pattern SCRIPT =
      Pattern.compile("```ocaml inputs\n(let power .*?)```", Pattern.DOTALL);
  private static final Pattern DUMP =
      Pattern.compile("(### `(\\w+)`\n.*?```text\n).*?```", Pattern.DOTALL);

  @Test
  void followsPowerThroughEveryStage() throws IOException {
    String guide = Files.readString(GUIDE);
    String script = SCRIPT.matcher(guide).results().findFirst().orElseThrow().group(1);
    List<String> stages = new ArrayList<>();
    String current =
        DUMP.matcher(guide)
            .replaceAll(
                section -> {
                  stages.add(section.group(2));
                  String dump = dump(script, section.group(2));
                  return Matcher.quoteReplacement(section.group(1) + dump + "```");
                });
    assertThat(stages).containsSubsequence(Workbench.stages());
    if (System.getProperty("golden.update") != null) {
      Files.writeString(GUIDE, current);
    } else {
      assertThat(current).isEqualTo(guide);
    }
  }

  private static String dump(String script, String stage) {
    Invocation dump = Invocation.withInput(script, "dump", "--stage", stage, "-");
    assertThat(dump.err()).isEmpty();
    return dump.out().stripTrailing() + "\n";
  }
}
