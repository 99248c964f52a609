package org.minicaml.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minicaml.engine.settings.SettingSyntax;
import org.minicaml.runtime.machine.Limits;

/** A script, and the comments in it that say what it must do. The corpus's README lists them. */
record CorpusFile(Path path, String text, List<Directive> directives) {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "\\(\\* (?:(heavy|random)|(expect|error|warning|fails|stopped|exit|input|stack|limits|not ocaml)"
              + ": ?(.*?)) ?\\*\\)");

  /** One comment, such as {@code (* expect: 42 *)}. */
  record Directive(String name, String argument, int line) {}

  static List<CorpusFile> under(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Path> scripts = paths.filter(path -> path.toString().endsWith(".ml")).sorted().toList();
      if (scripts.isEmpty()) {
        throw new IllegalArgumentException("There is no script under " + folder);
      }
      return scripts.stream().map(CorpusFile::read).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static CorpusFile read(Path path) {
    return of(path, contentOf(path));
  }

  static CorpusFile of(Path path, String text) {
    List<Directive> directives = new ArrayList<>();
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      Matcher found = DIRECTIVE.matcher(lines[i]);
      while (found.find()) {
        directives.add(
            found.group(1) == null
                ? new Directive(found.group(2), found.group(3), i + 1)
                : new Directive(found.group(1), "", i + 1));
      }
    }
    return new CorpusFile(path, text, directives);
  }

  static String contentOf(Path path) {
    try {
      return new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String name() {
    return path.getParent().getFileName() + "/" + path.getFileName();
  }

  Subject compile() {
    return new Subject(path.getFileName().toString(), text);
  }

  List<Directive> all(String name) {
    return directives.stream().filter(directive -> directive.name().equals(name)).toList();
  }

  boolean has(String name) {
    return !all(name).isEmpty();
  }

  String expectedOutput() {
    Path beside = Path.of(path.toString().replaceFirst("\\.ml$", ".out"));
    return Files.exists(beside) ? contentOf(beside) : lines("expect");
  }

  String input() {
    return lines("input");
  }

  private String lines(String name) {
    return all(name).stream().map(each -> each.argument() + "\n").collect(Collectors.joining());
  }

  Limits limits() {
    org.minicaml.Limits limits =
        org.minicaml.Limits.defaults()
            .withHeap(Subject.ROOMY.heapBytes())
            .withTimeout(Duration.ofNanos(Subject.ROOMY.timeoutNanos()));
    for (Directive directive : all("limits")) {
      for (String setting : directive.argument().split(" +", -1)) {
        String[] parts = setting.split("=", 2);
        limits = SettingSyntax.with(limits, parts[0], parts[1]);
      }
    }
    return new Limits(
        limits.heap(),
        limits.timeout().orElseThrow().toNanos(),
        limits.fuel().orElse(Limits.NONE),
        limits.maxOutput().orElse(Limits.NONE));
  }
}
