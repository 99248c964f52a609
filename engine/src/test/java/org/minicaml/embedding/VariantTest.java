package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.minicaml.Variant;

/** A variant prints, hashes and compares as a record does, at any depth. */
class VariantTest {
  private static final String CHAIN =
      """
      type t = End of int | In of t | Many of t list | Named of { next : t * int }
      let rec chain n tail =
        if n = 0 then tail else chain (n - 1) (In (Many [ Named { next = (tail, n) } ]));;
      chain 20_000 (End last)
      """;

  private record Plain(String name, List<Object> arguments) {}

  @Test
  void agreesWithAPlainRecord() {
    int equalPairs = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Object variant = sample(seed, Variant::new);
      Object plain = sample(seed, Plain::new);
      assertThat(variant).hasToString(plain.toString().replace("Plain", "Variant"));
      assertThat(variant).hasSameHashCodeAs(plain).isEqualTo(sample(seed, Variant::new));
      boolean equal = plain.equals(sample(seed + 1, Plain::new));
      assertThat(variant.equals(sample(seed + 1, Variant::new))).isEqualTo(equal);
      equalPairs += equal ? 1 : 0;
    }
    assertThat(equalPairs).isPositive();
  }

  private static Object sample(int seed, BiFunction<String, List<Object>, Object> constructor) {
    Random random = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    return constructor.apply("A", parts(random, 3, constructor));
  }

  private static List<Object> parts(
      Random random, int depth, BiFunction<String, List<Object>, Object> constructor) {
    List<Object> parts = new ArrayList<>();
    for (int left = depth == 0 ? 0 : random.nextInt(3); left > 0; left--) {
      List<Object> inner = parts(random, depth - 1, constructor);
      Map<String, Object> fields = new LinkedHashMap<>();
      inner.forEach(part -> fields.put("f" + random.nextInt(3), part));
      parts.add(
          switch (random.nextInt(7)) {
            case 0 -> null;
            case 1 -> random.nextInt(2);
            case 2 -> inner;
            case 3 -> Collections.unmodifiableList(inner);
            case 4 -> fields;
            case 5 -> Collections.unmodifiableMap(fields);
            default -> constructor.apply(random.nextBoolean() ? "A" : "B", inner);
          });
    }
    return parts;
  }

  @Test
  void mapsWithOtherKindsOfKeyAreUnequal() {
    Variant named = Variant.of("A", Collections.unmodifiableMap(Map.of("key", 1)));
    assertThat(named).isNotEqualTo(Variant.of("A", new TreeMap<>(Map.of(1, 1))));
  }

  @Test
  void aDeepResultFitsASmallStack() throws Exception {
    Object deep = Engines.eval(CHAIN, "last", 1);
    Object twin = Engines.eval(CHAIN, "last", 1);
    Object other = Engines.eval(CHAIN, "last", 2);
    List<Boolean> answers =
        Engines.onSmallStack(
            () ->
                List.of(
                    deep.equals(twin),
                    !deep.equals(other),
                    deep.hashCode() == twin.hashCode(),
                    deep.hashCode() != other.hashCode(),
                    deep.toString().contains("{next=[Variant[name=End, arguments=[1]], 20000]}")));
    assertThat(answers).containsOnly(true);
  }
}
