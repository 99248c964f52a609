package org.minicaml.benchmarks.costs;

import java.util.Map;

/** The inputs of the pricing rule. */
record Order(int quantity, double price, String tier, String country, boolean express) {
  static final Order SAMPLE = new Order(12, 9.5, "gold", "US", false);

  /** Puts the inputs in a map, and returns it. */
  <M extends Map<String, Object>> M fill(M inputs) {
    inputs.put("quantity", quantity);
    inputs.put("price", price);
    inputs.put("tier", tier);
    inputs.put("country", country);
    inputs.put("express", express);
    return inputs;
  }

  /** The rule itself, in Java. */
  double total() {
    double base = quantity * price;
    double discount = tier.equals("gold") ? 0.15 : quantity >= 10 ? 0.05 : 0.0;
    double shipping = express ? 12.5 : country.equals("US") && base > 100.0 ? 0.0 : 4.75;
    return base * (1.0 - discount) + shipping;
  }

  /** Throws unless an engine's result is the right one. */
  void check(Object result) {
    if (!(result instanceof Number number) || Math.abs(number.doubleValue() - total()) > 1e-9) {
      throw new IllegalStateException("expected " + total() + ", got " + result);
    }
  }
}
