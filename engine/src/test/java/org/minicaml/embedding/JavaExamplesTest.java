package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each Java example of the README and the guides as the body of a method. A line that prints
 * has what it must print in its comment.
 */
class JavaExamplesTest {
  private static final List<String> PAGES =
      List.of("README.md", "docs/embedding.md", "docs/values.md", "docs/monitoring.md");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern PRINTED = Pattern.compile("println\\(.*\\); +// (.*)");
  private static final String IMPORTS =
      """
      import io.micrometer.core.instrument.*;
      import io.micrometer.core.instrument.simple.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.function.*;
      import javax.script.*;
      import org.minicaml.*;
      """;

  @TempDir Path folder;

  @Test
  void examplesPrintWhatTheySay() throws Exception {
    StringBuilder source = new StringBuilder(IMPORTS);
    source.append("public class Examples { public static void run() throws Exception {\n");
    List<String> expected = new ArrayList<>();
    for (String page : PAGES) {
      Matcher example = EXAMPLE.matcher(Files.readString(Path.of("..", page)));
      int before = expected.size();
      while (example.find()) {
        source.append("{\n").append(example.group(1)).append("}\n");
        PRINTED.matcher(example.group(1)).results().forEach(line -> expected.add(line.group(1)));
      }
      assertThat(expected).as(page).hasSizeGreaterThan(before);
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}}"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", Jvms.classPath(), file.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    assertThat(run().lines()).containsExactlyElementsOf(expected);
  }

  private String run() throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader.loadClass("Examples").getMethod("run").invoke(null);
    } finally {
      System.setOut(out);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
