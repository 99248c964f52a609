package org.minicaml.compiler.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.types.host.Host;

/**
 * Changes one token of a valid program at a time, and checks that MiniCaml accepts the result just
 * when OCaml's type checker does. It needs {@code ocamlc} 4.13, so it is run on request.
 *
 * <pre>MutationComparison COUNT SEED FILE-OR-DIRECTORY...</pre>
 *
 * <p>Only the mutants that OCaml can parse count towards {@code COUNT}.
 */
public final class MutationComparison {
  private static final int MIN_TOKENS = 20;
  private static final int MAX_TOKENS = 5000;
  private static final int MAX_SHOWN = 1000;
  private static final Pattern PLACE = Pattern.compile("lines? (\\d+)\\S*, characters (\\d+)");

  private record Verdict(boolean accepted, String message) {}

  private record Original(Path file, Mutator mutator) {}

  private final Path scratch;
  private final Map<String, Integer> outcomes = new TreeMap<>();
  private int differences;

  private MutationComparison(Path scratch) {
    this.scratch = scratch;
  }

  /** Runs the comparison, and exits with status 1 if the two differ. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 3) {
      System.err.println("usage: MutationComparison COUNT SEED FILE-OR-DIRECTORY...");
      System.exit(2);
    }
    MutationComparison comparison = new MutationComparison(Files.createTempFile("mutant", ".ml"));
    try {
      List<Original> originals =
          comparison.validPrograms(List.of(arguments).subList(2, arguments.length));
      comparison.run(
          originals, Integer.parseInt(arguments[0]), new Random(Long.parseLong(arguments[1])));
    } finally {
      Files.delete(comparison.scratch);
    }
    System.exit(comparison.differences == 0 ? 0 : 1);
  }

  private List<Original> validPrograms(List<String> roots)
      throws IOException, InterruptedException {
    List<Original> originals = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.sorted().toList()) {
          for (String text : programsIn(file)) {
            Mutator mutator = new Mutator(text);
            if (mutator.size() >= MIN_TOKENS
                && mutator.size() <= MAX_TOKENS
                && miniCaml(text).accepted()
                && ocaml(text).accepted()) {
              originals.add(new Original(file, mutator));
            }
          }
        }
      }
    }
    if (originals.isEmpty()) {
      throw new IllegalArgumentException("None of the programs is valid for both");
    }
    return originals;
  }

  private static List<String> programsIn(Path file) throws IOException {
    if (file.toString().endsWith(".ml")) {
      return List.of(new String(Files.readAllBytes(file), UTF_8));
    }
    if (file.toString().endsWith(".cases")) {
      return List.of(Files.readString(file).replaceAll("(?m)\\n[>!?] .*", "").split("\n\n", -1));
    }
    return List.of();
  }

  private void run(List<Original> originals, int count, Random random)
      throws IOException, InterruptedException {
    for (int parsed = 0; parsed < count; ) {
      Original original = originals.get(random.nextInt(originals.size()));
      Mutator.Mutant mutant = original.mutator().next(random);
      Verdict theirs = ocaml(mutant.text());
      Verdict ours = miniCaml(mutant.text());
      String outcome = outcome(mutant.text(), ours, theirs);
      outcomes.merge(outcome, 1, Integer::sum);
      parsed += theirs.message().contains("Syntax error") ? 0 : 1;
      if (outcome.equals("DIFFERENT")) {
        differences++;
        System.out.println(
            original.file()
                + ", "
                + mutant.change()
                + (mutant.text().length() < MAX_SHOWN ? "\n" + mutant.text() : ""));
        System.out.println(
            ours.accepted()
                ? "only OCaml refuses it: " + theirs.message()
                : "only MiniCaml refuses it: " + ours.message());
      }
    }
    System.out.println("Mutants of " + originals.size() + " programs: " + outcomes);
  }

  private static String outcome(String text, Verdict ours, Verdict theirs) {
    if (ours.accepted() && theirs.accepted()) {
      return "both accept";
    }
    if (!ours.accepted() && !theirs.accepted()) {
      return theirs.message().contains("Syntax error")
          ? "both refuse the syntax"
          : theirs.message().contains("Error: Unbound")
              ? "both refuse a name"
              : "both refuse the types";
    }
    return ours.accepted() && isDeclaredAgainAtTopLevel(text, theirs)
        ? "declared again"
        : "DIFFERENT";
  }

  /** Unlike {@code ocaml} and MiniCaml, {@code ocamlc} lets no top-level type be declared again. */
  private static boolean isDeclaredAgainAtTopLevel(String text, Verdict theirs) {
    Matcher place = PLACE.matcher(theirs.message());
    if (!theirs.message().contains("Multiple definition") || !place.find()) {
      return false;
    }
    int line = Integer.parseInt(place.group(1));
    int column = 1 + Integer.parseInt(place.group(2));
    for (StructureItem item : Parser.parseImplementation(Source.of("", text), Parser.MAX_DEPTH)) {
      if (item.span().line() == line && item.span().column() == column) {
        return true;
      }
    }
    return false;
  }

  private static Verdict miniCaml(String text) {
    try {
      Compiler.translate(Request.of(Source.of("mutant.ml", text), Host.CLOSED));
      return new Verdict(true, "");
    } catch (CompileException refused) {
      return new Verdict(false, refused.diagnostic().render());
    }
  }

  private Verdict ocaml(String text) throws IOException, InterruptedException {
    Files.writeString(scratch, text);
    Process process =
        new ProcessBuilder("ocamlc", "-i", "-w", "-a", "-alert", "-all", scratch.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Verdict(process.waitFor() == 0, errors);
  }
}
