package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.minicaml.Limits;
import org.minicaml.MiniCamlException;
import org.minicaml.ScriptFunction;
import org.minicaml.Variant;
import org.minicaml.engine.compile.Compilations;
import org.minicaml.engine.compile.Evaluator;
import org.minicaml.engine.compile.Inputs;
import org.minicaml.engine.compile.Key;
import org.minicaml.engine.compile.Scope;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.run.Conditions;
import org.minicaml.engine.run.Platform;
import org.minicaml.engine.run.TextStreams;
import org.minicaml.runtime.machine.Machine;

/**
 * Sends random data in, through the host, through a scope and out again, while every allocation
 * collects. A conversion that held a reference across one would give other data back.
 */
class RoundTripTest {
  private static final String TYPES =
      """
      type point = { x : float; y : float }
      type t =
        | Leaf
        | Scalars of int * int32 * int64 * string * Decimal.t * Time.t
        | Points of point list * float array
        | Named of { name : string option; mutable next : t }
        | Tagged of [ `Many of t array | `Empty ] * (t * t)
      """;

  private final Evaluator evaluator =
      new Evaluator(new Compilations(new HostModules(Map.of()), Access.DEFAULT, null));
  private final Conditions stressed =
      new Conditions(
          new Platform(
              new Machine.Options(null, false, true, null), Access.DEFAULT, null, null, false),
          Conditions.convert(Limits.defaults().withoutTimeout()),
          () -> new TextStreams(null, null, null, List.of()));
  private final Scope scope = new Scope();
  private final Random random = new Random(5);

  private Object eval(String source, Map<String, ?> inputs) throws MiniCamlException {
    return evaluator.evaluate(
        Key.open("trip.ml", source, true), null, scope, Inputs.of(inputs), stressed);
  }

  @Test
  void dataSurvivesEveryCrossing() throws Exception {
    eval(TYPES, Map.of());
    BiFunction<ScriptFunction, Object, Object> via = ScriptFunction::apply;
    Supplier<Object> fail =
        () -> {
          throw new IllegalStateException("no");
        };
    for (int round = 0; round < 20; round++) {
      List<Object> data = Stream.generate(() -> (Object) tree(3)).limit(10).toList();
      Map<String, Object> inputs = Map.of("box", Map.of("data", data), "via", via, "fail", fail);
      Object functions =
          eval(
              """
              let kept : t list = List.map (fun a -> via (fun b -> if a = b then b else Leaf) a) box.data
              let why = try fail () with Host.Error why -> why;;
              List.map (fun a () -> a) kept
              """,
              inputs);
      assertThat(scope.get("kept")).isEqualTo(data);
      assertThat(scope.get("why")).isEqualTo("no");
      assertThat(((List<?>) functions).stream().map(f -> ((ScriptFunction) f).apply(null)))
          .containsExactlyElementsOf(data);
    }
  }

  private Variant tree(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 5)) {
      case 0 -> Variant.of("Leaf");
      case 1 ->
          Variant.of(
              "Scalars",
              random.nextLong() >> 1,
              random.nextInt(),
              random.nextLong(),
              text(),
              BigDecimal.valueOf(random.nextLong(), 3),
              Instant.ofEpochMilli(random.nextInt()));
      case 2 ->
          Variant.of(
              "Points",
              some(() -> Map.of("x", random.nextDouble(), "y", -0.0)),
              some(random::nextDouble));
      case 3 -> {
        Map<String, Object> fields = new HashMap<>(Map.of("next", tree(depth - 1)));
        fields.put("name", random.nextBoolean() ? null : text());
        yield Variant.of("Named", fields);
      }
      default ->
          Variant.of(
              "Tagged",
              random.nextBoolean()
                  ? Variant.of("Empty")
                  : Variant.of("Many", some(() -> tree(depth - 1))),
              List.of(tree(depth - 1), tree(depth - 1)));
    };
  }

  private String text() {
    return "abc\0".repeat(random.nextInt(4)) + (random.nextBoolean() ? "" : "é");
  }

  private List<Object> some(Supplier<Object> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }
}
