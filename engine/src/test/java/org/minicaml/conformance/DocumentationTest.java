package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.minicaml.MiniCaml;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.Source;

/**
 * Runs the examples of the manual. The words after a fence say how:
 *
 * <pre>
 * ocaml             a script, held to its directives like those of the corpus
 * ocaml continued   the rest of the script before it
 * ocaml inputs      a script with free names, which must compile
 * ocaml signature   an interface, which must parse
 * </pre>
 */
class DocumentationTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile("^ *```ocaml *(\\w*)\\n(.*?)^ *```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LOCAL_LINK = Pattern.compile("\\]\\(([\\w./-]+)(#[\\w-]*)?\\)");

  private record Example(Path page, long line, String kind, String text) {
    String name() {
      return page.getFileName() + ":" + line;
    }
  }

  @TestFactory
  Stream<DynamicTest> examplesDoWhatTheySay() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.addAll(examplesOf(page));
    }
    assertThat(examples).isNotEmpty();
    return examples.stream().map(example -> dynamicTest(example.name(), () -> check(example)));
  }

  @Test
  void linksLeadToFiles() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      Matcher link = LOCAL_LINK.matcher(Files.readString(page));
      while (link.find()) {
        if (!Files.exists(page.resolveSibling(link.group(1)))) {
          broken.add(page.getFileName() + " -> " + link.group(1));
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, manual)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static List<Example> examplesOf(Path page) throws IOException {
    String text = Files.readString(page);
    List<Example> examples = new ArrayList<>();
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      if (block.group(1).equals("continued")) {
        Example start = examples.remove(examples.size() - 1);
        examples.add(new Example(page, start.line(), start.kind(), start.text() + block.group(2)));
      } else {
        long line = text.substring(0, block.start(2)).lines().count();
        examples.add(new Example(page, line, block.group(1), block.group(2)));
      }
    }
    return examples;
  }

  private static void check(Example example) {
    try {
      switch (example.kind()) {
        case "" ->
            new Expectations(
                    CorpusFile.of(example.page().resolveSibling("example.ml"), example.text()))
                .check();
        case "inputs" ->
            assertThat(MiniCaml.builder().build().validate("example.ml", example.text())).isEmpty();
        case "signature" -> Parser.parseInterface(Source.of("example.mli", example.text()));
        default -> throw new AssertionError("no kind of example is named " + example.kind());
      }
    } catch (AssertionError | RuntimeException fault) {
      throw new AssertionError(example.name() + ": " + fault.getMessage(), fault);
    }
  }
}
