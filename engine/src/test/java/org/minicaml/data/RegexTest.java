package org.minicaml.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.minicaml.Evaluation;
import org.minicaml.MiniCaml;
import org.minicaml.Script;
import org.minicaml.data.Property.Trial;

class RegexTest {
  private static final List<String> ATOMS =
      List.of("a", "b", "é", "😀", ".", "[aé]", "[^a]", "\\d");
  private static final List<String> REPEATS = List.of("", "", "+", "+?", "{2}", "{1,2}");
  private static final List<String> TAILS = List.of("", "a*", "b?", "$", "(é)?");
  private static final List<String> CHARACTERS = List.of("a", "a", "b", "é", "😀", "7");

  /** It never matches the empty text: on that the JDK and RE2 have different rules. */
  private static String pattern(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> Property.oneOf(random, ATOMS) + Property.oneOf(random, REPEATS);
      case 1 -> pattern(random, depth - 1) + pattern(random, depth - 1);
      case 2 -> pattern(random, depth - 1) + "|" + pattern(random, depth - 1);
      default -> "(?:" + pattern(random, depth - 1) + ")" + Property.oneOf(random, REPEATS);
    };
  }

  @Test
  void agreesWithTheJdk() throws Exception {
    Property.check(
        """
        let r = Regex.compile p in
        Regex.(matches r s, contains r s, find_all r s, split r s, replace r ~by:"<$1>" s)
        """,
        random -> {
          String p = "(" + pattern(random, 2) + ")" + Property.oneOf(random, TAILS);
          String s = Property.joined(random, CHARACTERS, 8);
          Pattern jdk = Pattern.compile(p);
          return new Trial(
              Map.of("p", p, "s", s),
              List.of(
                  jdk.matcher(s).matches(),
                  jdk.matcher(s).find(),
                  jdk.matcher(s).results().map(MatchResult::group).toList(),
                  List.of(jdk.split(s, -1)),
                  jdk.matcher(s).replaceAll("<$1>")));
        });
  }

  @Test
  void theSizeOfTheStackChangesNeitherResultNorFuel() throws Exception {
    Script<Object> script =
        MiniCaml.builder()
            .build()
            .compile(
                "deep.ml",
                """
                let r = Regex.compile "a(b)(){800}" in
                Regex.(matches r "ab", replace r ~by:"<$1>" "cab ab")
                """);
    long[] fuel = new long[2];
    for (int i = 0; i < fuel.length; i++) {
      Evaluation<Object> evaluation = script.newEvaluation(Map.of());
      FutureTask<Object> task = new FutureTask<>(evaluation::run);
      new Thread(null, task, "regex", i == 0 ? 192 << 10 : 8 << 20).start();
      assertEquals(List.of(true, "c<b> <b>"), task.get());
      fuel[i] = evaluation.report().fuel();
    }
    assertEquals(fuel[0], fuel[1]);
  }

  @Test
  void theLargestPatternsFitASmallStack() throws Exception {
    Script<Object> script =
        MiniCaml.builder()
            .build()
            .compile(
                "deep.ml", "List.map (fun p -> Regex.(contains (compile p) \"aab\")) patterns");
    List<String> patterns =
        List.of(
            "^".repeat(1250),
            "a?".repeat(833),
            "a{0,1000}b{0,250}",
            ".".repeat(1200) + "a|" + ".".repeat(1200) + "b|a");
    FutureTask<Object> task = new FutureTask<>(() -> script.evaluate(Map.of("patterns", patterns)));
    new Thread(null, task, "small stack", 512 << 10).start();
    assertEquals(List.of(true, true, true, true), task.get());
  }
}
