package org.minicaml.examples.pricing;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;
import org.minicaml.Signature;

/** Prices a few orders with a rule that is compiled once, then prints the meters. */
public final class Pricing {
  private static final String RULE =
      """
      let base = float_of_int order.quantity *. order.price in
      let discount =
        match order.tier with
        | "gold" -> 0.15
        | _ when order.quantity >= 10 -> 0.05
        | _ -> 0.0
      in
      let shipping = if base > 100.0 then 0.0 else 4.75 in
      base *. (1.0 -. discount) +. shipping
      """;

  private static final List<Order> ORDERS =
      List.of(new Order(12, 9.5, "gold"), new Order(20, 2.0, "basic"), new Order(1, 30.0, "basic"));

  /** What the rule sees as {@code order}. */
  public record Order(int quantity, double price, String tier) {}

  private Pricing() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws MiniCamlException {
    SimpleMeterRegistry registry = new SimpleMeterRegistry();
    MiniCaml miniCaml =
        MiniCaml.builder()
            .limits(Limits.defaults().withHeap(1 << 20).withFuel(100_000))
            .registry(registry)
            .build();

    Signature<Double> signature = Signature.returning(double.class).input("order", Order.class);
    Script<Double> rule = miniCaml.compile("pricing.ml", RULE, signature);
    for (Order order : ORDERS) {
      double total = rule.evaluate(Map.of("order", order));
      System.out.printf(Locale.ROOT, "%s costs %.2f%n", order, total);
    }

    System.out.println();
    System.out.println(registry.getMetersAsString());
  }
}
