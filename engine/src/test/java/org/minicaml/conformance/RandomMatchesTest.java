package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.compiler.source.Diagnostic;

/**
 * Runs random matches on every value that they can tell apart, against trying each clause in turn.
 * The same enumeration says exactly which warnings are due.
 */
class RandomMatchesTest {
  private static final int COLUMNS = 3;
  private static final int FIRST_CLAUSE_LINE = 3;

  /** A value of {@code t}, by its constructor and arguments. */
  private record Value(String head, List<Value> parts) {
    static Value of(String head, Value... parts) {
      return new Value(head, List.of(parts));
    }

    @Override
    public String toString() {
      return parts.isEmpty()
          ? head
          : head + parts.stream().map(Value::toString).collect(Collectors.joining(", ", " (", ")"));
    }
  }

  private record Pattern(String text, Predicate<Value> matches) {}

  /** A clause whose guard, if it has one, holds for every other value. */
  private record Clause(List<Pattern> columns, boolean guarded) {
    boolean matches(List<Value> row) {
      return IntStream.range(0, COLUMNS).allMatch(i -> columns.get(i).matches().test(row.get(i)));
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("matches", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theFirstClauseThatFitsIsChosen(int seed) {
    Random random = new Random(seed * 7919L);
    List<Clause> clauses = new ArrayList<>();
    for (int count = 1 + random.nextInt(14); clauses.size() < count; ) {
      clauses.add(
          new Clause(
              IntStream.range(0, COLUMNS).mapToObj(i -> pattern(random)).toList(),
              random.nextInt(4) == 0));
    }
    StringBuilder expected = new StringBuilder();
    Set<Integer> unusedLines =
        IntStream.range(0, clauses.size())
            .mapToObj(i -> FIRST_CLAUSE_LINE + i)
            .collect(Collectors.toCollection(TreeSet::new));
    boolean exhaustive = true;
    List<List<Value>> rows = rows();
    for (int n = 0; n < rows.size(); n++) {
      int chosen = -1;
      boolean sure = false;
      for (int i = 0; i < clauses.size() && !sure; i++) {
        if (clauses.get(i).matches(rows.get(n))) {
          unusedLines.remove(FIRST_CLAUSE_LINE + i);
          sure = !clauses.get(i).guarded();
          chosen = chosen < 0 && (sure || (n + i) % 2 == 0) ? i : chosen;
        }
      }
      exhaustive &= sure;
      expected.append(chosen).append(' ');
    }

    String script = script(clauses);
    Subject subject = new Subject("random.ml", script);
    assertThat(subject.run(Way.MACHINE, Subject.ROOMY, "").output())
        .as(script)
        .isEqualTo(expected.toString());
    assertThat(lines(subject.warnings(), "unused")).as(script).isEqualTo(unusedLines);
    assertThat(lines(subject.warnings(), "not exhaustive")).as(script).hasSize(exhaustive ? 0 : 1);
  }

  private static Set<Integer> lines(List<Diagnostic> warnings, String text) {
    return warnings.stream()
        .filter(warning -> warning.message().contains(text))
        .map(warning -> warning.span().line())
        .collect(Collectors.toSet());
  }

  private static String script(List<Clause> clauses) {
    StringBuilder script =
        new StringBuilder(
            "type t = A | B | Char of char | Pair of bool * bool\nlet choose n = function\n");
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      String columns =
          clause.columns().stream().map(Pattern::text).collect(Collectors.joining(", "));
      script.append(
          "| %s%s -> %d\n"
              .formatted(columns, clause.guarded() ? " when (n + " + i + ") mod 2 = 0" : "", i));
    }
    return script
        + """
        let count = ref (-1)
        let show row = incr count; Printf.printf "%%d " (try choose !count row with Match_failure _ -> -1)
        let each f = List.iter f %s
        let () = each (fun x -> each (fun y -> each (fun z -> show (x, y, z))))
        """
            .formatted(
                values().stream().map(Value::toString).collect(Collectors.joining("; ", "[", "]")));
  }

  private static List<Value> values() {
    List<Value> values = new ArrayList<>(List.of(Value.of("A"), Value.of("B")));
    for (char letter = 'a'; letter <= 'd'; letter++) {
      values.add(Value.of("Char", Value.of("'" + letter + "'")));
    }
    for (int bits = 0; bits < 4; bits++) {
      values.add(
          Value.of(
              "Pair", Value.of(String.valueOf(bits < 2)), Value.of(String.valueOf(bits % 2 == 0))));
    }
    return values;
  }

  private static List<List<Value>> rows() {
    List<Value> all = values();
    return all.stream()
        .flatMap(x -> all.stream().flatMap(y -> all.stream().map(z -> List.of(x, y, z))))
        .toList();
  }

  private static Pattern pattern(Random random) {
    return switch (random.nextInt(9)) {
      case 0 -> constructor("A");
      case 1 -> constructor("B");
      case 2 -> constructor("Char", letters(random));
      case 3 -> constructor("Pair", truth(random), truth(random));
      case 4, 5 -> either(pattern(random), pattern(random));
      default -> new Pattern("_", value -> true);
    };
  }

  /** No pattern names the letter d, which so stands for all the others. */
  private static Pattern letters(Random random) {
    char first = (char) ('a' + random.nextInt(3));
    char last = (char) (first + random.nextInt('d' - first));
    return random.nextInt(4) == 0
        ? new Pattern("_", value -> true)
        : new Pattern(
            "'" + first + "' .. '" + last + "'",
            value -> value.head().charAt(1) >= first && value.head().charAt(1) <= last);
  }

  private static Pattern truth(Random random) {
    return random.nextInt(3) == 0
        ? new Pattern("_", value -> true)
        : constructor(String.valueOf(random.nextBoolean()));
  }

  private static Pattern either(Pattern left, Pattern right) {
    return new Pattern(
        "(" + left.text() + " | " + right.text() + ")", left.matches().or(right.matches()));
  }

  private static Pattern constructor(String head, Pattern... parts) {
    String arguments =
        List.of(parts).stream().map(Pattern::text).collect(Collectors.joining(", ", " (", ")"));
    return new Pattern(
        parts.length == 0 ? head : head + arguments,
        value ->
            value.head().equals(head)
                && IntStream.range(0, parts.length)
                    .allMatch(i -> parts[i].matches().test(value.parts().get(i))));
  }
}
