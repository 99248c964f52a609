package org.minicaml.examples.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Drives the whole service over HTTP, on a free port. */
class RulesServiceTest {
  private static final String ORDER =
      """
      {"quantity": 12, "price": 9.5, "tier": "gold", "country": "US", "express": false}""";

  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static ConfigurableApplicationContext service;

  @BeforeAll
  static void start() {
    service =
        SpringApplication.run(RulesService.class, "--server.port=0", "--logging.level.root=warn");
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void listensOnLoopback() throws IOException {
    assertThat(InetAddress.getByName(property("server.address")).isLoopbackAddress()).isTrue();
  }

  @Test
  void aSavedRuleIsQuotedForItsTenantAlone() throws Exception {
    assertThat(save("premium", "total", "float order.quantity *. order.price").statusCode())
        .isEqualTo(200);

    assertThat(json(quote("premium", "total")).get("total").asDouble()).isEqualTo(114.0);
    assertThat(quote("trial", "total").statusCode()).isEqualTo(404);
    assertThat(quote("nobody", "total").statusCode()).isEqualTo(404);
  }

  @Test
  void aBadRuleGetsItsDiagnosticAndLeavesTheOldOne() throws Exception {
    save("premium", "flat", "5.0");

    HttpResponse<String> refusal = save("premium", "flat", "1.0 +.\n  order.prize");

    assertThat(refusal.statusCode()).isEqualTo(422);
    JsonNode diagnostic = json(refusal).get("diagnostics").get(0);
    assertThat(diagnostic.get("line").asInt()).isEqualTo(2);
    assertThat(diagnostic.get("rendered").asString()).contains("flat.ml", "prize", "price");
    assertThat(json(quote("premium", "flat")).get("total").asDouble()).isEqualTo(5.0);
  }

  @Test
  void eachTenantHasItsOwnLimits() throws Exception {
    String costly =
        "let sum = ref 0.0 in for _ = 1 to 1_000_000 do sum := !sum +. order.price done; !sum";
    save("trial", "costly", costly);
    save("premium", "costly", costly);

    assertThat(json(quote("trial", "costly")).get("limit").asString()).isEqualTo("FUEL");
    assertThat(json(quote("premium", "costly")).get("total").asDouble()).isEqualTo(9_500_000.0);
    assertThat(scrape()).containsPattern("minicaml_eval_seconds_count\\{.*fuel.*trial.*} 1\n");
    assertThat(send("DELETE", "/tenants/trial/rules/costly", "", "text/plain").statusCode())
        .isEqualTo(204);
  }

  @Test
  void requestsAreBounded() throws Exception {
    assertThat(save("premium", "long", " ".repeat(70_000) + "1.0").statusCode()).isEqualTo(413);

    save("premium", "one", "1.0");
    String padded = ORDER.replace("gold", "g".repeat(200_000));
    assertThat(send("POST", "/tenants/premium/rules/one/quote", padded, "application/json"))
        .returns(400, HttpResponse::statusCode);

    List<String> names = List.of("a", "b", "c", "d", "e");
    for (String name : names) {
      assertThat(save("trial", name, "1.0").statusCode()).isEqualTo(200);
    }
    assertThat(save("trial", "f", "1.0").statusCode()).isEqualTo(409);
    for (String name : names) {
      send("DELETE", "/tenants/trial/rules/" + name, "", "text/plain");
    }
  }

  @Test
  void theAlertsAndTheDashboardUseOnlySeriesThatExist() throws Exception {
    save("premium", "meters", "order.price");
    quote("premium", "meters");
    List<String> exposed = scrape().lines().map(line -> line.split("[{ ]", 2)[0]).toList();

    assertThat(Monitoring.seriesUsed()).hasSizeGreaterThan(10).isSubsetOf(exposed);
  }

  /** Labelled as a form, as curl would send it. */
  private static HttpResponse<String> save(String tenant, String rule, String source)
      throws Exception {
    String path = "/tenants/" + tenant + "/rules/" + rule;
    return send("PUT", path, source, "application/x-www-form-urlencoded");
  }

  private static HttpResponse<String> quote(String tenant, String rule) throws Exception {
    String path = "/tenants/" + tenant + "/rules/" + rule + "/quote";
    return send("POST", path, ORDER, "application/json");
  }

  private static String scrape() throws Exception {
    return send("GET", "/actuator/prometheus", "", "text/plain").body();
  }

  private static HttpResponse<String> send(String method, String path, String body, String type)
      throws Exception {
    URI uri =
        URI.create(
            "http://" + property("server.address") + ":" + property("local.server.port") + path);
    HttpRequest request =
        HttpRequest.newBuilder(uri)
            .method(method, BodyPublishers.ofString(body))
            .header("Content-Type", type)
            .build();
    return CLIENT.send(request, BodyHandlers.ofString());
  }

  private static String property(String name) {
    return service.getEnvironment().getRequiredProperty(name);
  }

  private static JsonNode json(HttpResponse<String> response) {
    return JsonMapper.shared().readTree(response.body());
  }
}
