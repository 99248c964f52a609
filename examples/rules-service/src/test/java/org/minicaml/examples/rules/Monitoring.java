package org.minicaml.examples.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/** The alert rules and the dashboard that ship with the service. */
final class Monitoring {
  static final Path FOLDER = Path.of("monitoring");

  private static final Pattern SERIES = Pattern.compile("\\b(minicaml|cache)_\\w+");

  private Monitoring() {}

  static List<String> dashboardQueries() {
    return JsonMapper.shared()
        .readTree(FOLDER.resolve("dashboard.json"))
        .findValuesAsString("expr");
  }

  static List<String> seriesUsed() throws IOException {
    String queries =
        Files.readString(FOLDER.resolve("alerts.yaml")) + String.join("\n", dashboardQueries());
    return SERIES.matcher(queries).results().map(MatchResult::group).distinct().toList();
  }
}
