package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs Jazzer on each {@link FuzzTarget}, in a JVM of its own. The run is short and seeded, unless
 * {@code -Dfuzz.minutes=15} gives each target that long. The log, which shows the script of each
 * finding, is left in {@code target/fuzz}.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class FuzzTest {
  private static final int MINUTES = Integer.getInteger("fuzz.minutes", 0);
  private static final int SHORT_RUN_SEEDS = 20;
  private static final int SHORT_RUN_INPUTS = 200;
  private static final int MOST_FINDINGS = 50;
  private static final int SECONDS_FOR_A_HANG = 60;

  /** Instrumenting these takes too long for a short run, which follows only one package. */
  private static final String ALL_PASSES = "org.minicaml.compiler.**:org.minicaml.jit.**";

  @ParameterizedTest
  @EnumSource
  void findsNothing(FuzzTarget target, @TempDir Path corpus) throws Exception {
    writeSeeds(target, corpus);
    Path results = Path.of("target", "fuzz", target.name().toLowerCase(Locale.ROOT));
    Path log = Files.createDirectories(results).resolve("log");
    Process jazzer =
        new ProcessBuilder(command(target, corpus, results))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jazzer.waitFor(MINUTES + 5L, TimeUnit.MINUTES)).as("Jazzer ended").isTrue();
    } finally {
      jazzer.destroyForcibly();
    }
    String report =
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
            .replaceAll("(?m)^(INFO|#\\d+).*\n", "");
    assertThat(report).doesNotContain("Java Exception").containsPattern("Done \\d+ runs");
    assertThat(jazzer.exitValue()).as(report).isZero();
  }

  private static void writeSeeds(FuzzTarget target, Path corpus) throws IOException {
    List<byte[]> seeds = target.seeds();
    int stride = MINUTES > 0 ? 1 : 1 + seeds.size() / SHORT_RUN_SEEDS;
    for (int index = 0; index < seeds.size(); index += stride) {
      Files.write(corpus.resolve("seed" + index), seeds.get(index));
    }
  }

  private static List<String> command(FuzzTarget target, Path corpus, Path results) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-ea", "-Xmx1g", "-Xss512k", "-XX:+UseSerialGC"));
    command.add("-XX:TieredStopAtLevel=" + (MINUTES > 0 ? 4 : 1));
    command.addAll(List.of("-XX:-OmitStackTraceInFastThrow", "-Djdk.attach.allowAttachSelf"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("-D" + FuzzTarget.PROPERTY + "=" + target);
    command.add("com.code_intelligence.jazzer.Jazzer");
    command.add("--target_class=" + FuzzTarget.class.getName());
    command.add("--instrumentation_includes=" + (MINUTES > 0 ? ALL_PASSES : target.mainPackage));
    command.add("--custom_hook_includes=" + target.mainPackage);
    if (MINUTES == 0 || target == FuzzTarget.PIPELINE) {
      // Tracing comparisons is slow, and helps only to guess text.
      command.add("--trace=cov");
    }
    command.add("--reproducer_path=" + results);
    command.add("-artifact_prefix=" + results + "/");
    command.addAll(List.of("-max_len=" + target.maxBytes, "-timeout=" + SECONDS_FOR_A_HANG));
    command.addAll(
        MINUTES > 0
            ? List.of("-max_total_time=" + 60 * MINUTES, "--keep_going=" + MOST_FINDINGS)
            : List.of("-seed=1", "-runs=" + SHORT_RUN_INPUTS));
    command.add(corpus.toString());
    return command;
  }
}
