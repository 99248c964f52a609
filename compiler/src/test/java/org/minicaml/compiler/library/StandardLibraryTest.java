package org.minicaml.compiler.library;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.lambda.LambdaPrinter;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.CheckedUnit;
import org.minicaml.compiler.types.TypeChecker;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Signature;

/** Checks what the loader, to start quickly, takes on trust. */
class StandardLibraryTest {
  private static final Path SOURCES = Path.of("src/main/resources/org/minicaml/compiler/library");

  static List<String> publicModules() {
    return Catalog.PUBLIC;
  }

  static List<String> allModules() throws IOException {
    return Stream.concat(
            modulesIn(SOURCES).stream(), modulesIn(SOURCES.resolve("internal")).stream())
        .toList();
  }

  private static List<String> modulesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".ml"))
          .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1, name.indexOf('.')))
          .sorted()
          .toList();
    }
  }

  @Test
  void theCatalogListsEveryPublicModule() throws IOException {
    assertThat(Catalog.PUBLIC).containsExactlyInAnyOrderElementsOf(modulesIn(SOURCES));
  }

  @Test
  void scriptsCannotNameInternalModules() throws IOException {
    assertThat(modulesIn(SOURCES.resolve("internal")))
        .isNotEmpty()
        .allMatch(module -> StandardLibrary.FOR_SCRIPTS.signature(module) == null);
  }

  @ParameterizedTest
  @MethodSource("allModules")
  void anImplementationMatchesItsInterface(String module) {
    Library library = StandardLibrary.forItself(Poller.idle());
    Signature declared = Catalog.interfaceOf(module) == null ? null : library.signature(module);
    Source source = requireNonNull(Catalog.implementationOf(module));
    CheckedUnit unit =
        TypeChecker.checkUnit(
            module,
            Parser.parseImplementation(source),
            declared,
            module.matches(".*[Ll]abels"),
            library);
    assertThat(unit.warnings()).isEmpty();
  }

  /**
   * A module that persists is linked whole, and the verifier sees that each item precedes its uses.
   */
  @ParameterizedTest
  @MethodSource("publicModules")
  void everyItemOfAModuleLinks(String module) {
    assertThat(
            Compiler.translate(request("module Whole = " + module).persistent(true))
                .script()
                .definitions())
        .hasSize(1);
  }

  @Test
  void everyItemOfAFunctorLinks() {
    String script =
        """
        module Key = struct include String let hash = Hashtbl.hash end
        module Maps = Map.Make (Key)
        module Sets = Set.Make (Key)
        module Tables = Hashtbl.Make (Key)
        """;
    assertThat(Compiler.translate(request(script).persistent(true)).script().definitions())
        .hasSize(4);
  }

  @Test
  void onlyWhatAScriptReachesIsLinked() {
    String terms = lambda("module M = Map.Make (Int) let _ = M.is_empty M.empty, List.length []");
    assertThat(terms).contains("is_empty/", "length/").doesNotContain("union/", "fold_left/");
  }

  @Test
  void arithmeticLinksNothing() {
    assertThat(lambda("1. +. float_of_int (max 2 3)")).containsOnlyOnce("fun ");
  }

  @Test
  void theLibrarysExceptionsHaveDistinctNumbers() {
    StringBuilder script = new StringBuilder();
    for (String module : Catalog.PUBLIC) {
      script.append("module Whole").append(module).append(" = ").append(module).append('\n');
    }
    String terms =
        LambdaPrinter.print(Compiler.translate(request(script.toString()).persistent(true)).main());
    List<List<String>> exceptions =
        Pattern.compile("block 248\\((-\\d+), \"([^\"]+)\"")
            .matcher(terms)
            .results()
            .map(found -> List.of(found.group(1), found.group(2)))
            .distinct()
            .toList();
    assertThat(exceptions)
        .extracting(exception -> exception.get(1))
        .contains("Stdlib.Exit", "Stdlib.Queue.Empty");
    assertThat(exceptions).extracting(exception -> exception.get(0)).doesNotHaveDuplicates();
  }

  private static String lambda(String script) {
    return Compiler.dump(request(script), "lambda");
  }

  private static Request request(String script) {
    return Request.of(Source.of("test.ml", script), Host.CLOSED).verified();
  }
}
