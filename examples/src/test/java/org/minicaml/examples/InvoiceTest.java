package org.minicaml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class InvoiceTest {
  private static Invocable rule;
  private static String order;

  @BeforeAll
  static void loadTheRule() throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("minicaml");
    engine.eval(Files.readString(Path.of("invoice/invoice.ml")));
    rule = (Invocable) engine;
    order = Files.readString(Path.of("invoice/order.json"));
  }

  private static String price(String json) throws Exception {
    return (String) rule.invokeFunction("price", json);
  }

  @Test
  void theSaleHasBegunInParis() throws Exception {
    assertThat(price(order))
        .endsWith("\"subtotal\":74.97,\"discount\":9.37,\"tax\":13.12,\"total\":78.72}");
  }

  @Test
  void anHourEarlierItHasNot() throws Exception {
    assertThat(price(order.replace("T23:30", "T22:30")))
        .endsWith("\"discount\":0.00,\"tax\":14.99,\"total\":89.96}");
  }

  @Test
  void aBadOrderIsRefusedInJson() throws Exception {
    assertThat(price(order.replace("TEA-0042", "\\\"tea\\\"")))
        .isEqualTo("{\"refused\":\"not a valid SKU: \\\"tea\\\"\"}");
    assertThat(price("{")).startsWith("{\"refused\":\"Json.of_string: line 1, column 2");
  }
}
