package org.minicaml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InvoiceRuleTest {
  private static final String INVOICE =
      """
      {"email":"orders@example.com","due":"2025-03-30","lines":[\
      {"sku":"TEA-0042","quantity":3,"amount":59.97},\
      {"sku":"MUG-0007","quantity":2,"amount":15.00}],\
      "subtotal":74.97,"discount":9.37,"tax":13.12,"total":78.72}
      """;

  @Test
  void pricesTheOrderOnStandardInput() throws IOException {
    String order = Files.readString(Path.of("../examples/invoice/order.json"));
    assertThat(Invocation.withInput(order, "../examples/invoice/invoice.ml"))
        .isEqualTo(Invocation.printing(INVOICE));
  }
}
