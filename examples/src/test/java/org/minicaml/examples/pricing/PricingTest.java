package org.minicaml.examples.pricing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.minicaml.MiniCamlException;

class PricingTest {
  @Test
  void printsThePricesAndAMeterThatCountsThem() throws MiniCamlException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Pricing.main(new String[0]);
    } finally {
      System.setOut(out);
    }

    assertThat(printed.toString(UTF_8))
        .containsSubsequence("costs 96.90", "costs 42.75", "costs 34.75")
        .containsPattern("minicaml\\.eval\\(TIMER\\)\\[outcome='success'\\]; count=3\\.0");
  }
}
