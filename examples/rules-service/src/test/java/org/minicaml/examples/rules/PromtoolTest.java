package org.minicaml.examples.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** Has Prometheus's own tool judge the monitoring files. {@code .ci/run} installs it. */
class PromtoolTest {
  @Test
  void theConfigurationAndItsRulesAreValid() throws Exception {
    promtool("check", "config", Monitoring.FOLDER.resolve("prometheus.yaml"));
  }

  @Test
  void theAlertsFireWhenTheyShould() throws Exception {
    promtool("test", "rules", Monitoring.FOLDER.resolve("alerts-test.yaml"));
  }

  @Test
  void theDashboardsQueriesParse(@TempDir Path folder) throws Exception {
    List<String> queries = Monitoring.dashboardQueries();
    List<Map<String, String>> rules =
        queries.stream()
            .map(
                query ->
                    Map.of(
                        "record",
                        "query" + queries.indexOf(query),
                        "expr",
                        query.replace("$__rate_interval", "1m")))
            .toList();
    Path file = folder.resolve("queries.yaml");
    JsonMapper.shared()
        .writeValue(file, Map.of("groups", List.of(Map.of("name", "dashboard", "rules", rules))));

    assertThat(promtool("check", "rules", file)).contains(queries.size() + " rules found");
  }

  private static String promtool(String verb, String noun, Path file) throws Exception {
    Process process;
    try {
      process =
          new ProcessBuilder("promtool", verb, noun, file.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return abort("promtool is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
