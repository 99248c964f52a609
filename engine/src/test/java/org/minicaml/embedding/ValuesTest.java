package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.minicaml.embedding.Engines.assertStopped;
import static org.minicaml.embedding.Engines.eval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLClassLoader;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.minicaml.Exposed;
import org.minicaml.InputException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;
import org.minicaml.Tier;
import org.minicaml.Variant;

class ValuesTest {
  enum Level {
    GOLD,
    FAST_LANE
  }

  record Item(String name, Object price) {}

  record Order(List<Item> items, Level level, Optional<String> coupon) {}

  public static class Account {
    public final int number = 7;

    public String getOwner() {
      return "Ada";
    }

    @Exposed
    public long plus(long amount) {
      return number + amount;
    }
  }

  private static void assertRefused(String script, Object x, String message) {
    assertThatThrownBy(() -> eval(script, "x", x))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aResultsClassDependsOnItsType() throws Exception {
    assertThat(eval("(1, 2l, 3L, 1.5, true, 'a', (), \"é\", Some 1, (None : int option), [|0.5|])"))
        .isEqualTo(Arrays.asList(1L, 2, 3L, 1.5, true, 'a', null, "é", 1L, null, List.of(0.5)));
    assertThat(eval("Bytes.make 2 'a'")).isEqualTo(new byte[] {'a', 'a'});
    assertThat(eval("type r = { z : float; a : float };; { z = 1.; a = 2. }"))
        .hasToString("{z=1.0, a=2.0}");
    assertThat(
            eval(
                "type t = A | B of int * t | C of { n : int };; (B (1, A), C { n = 2 }, `T (1, 2))"))
        .isEqualTo(
            List.of(
                Variant.of("B", 1L, Variant.of("A")),
                Variant.of("C", Map.of("n", 2L)),
                Variant.of("T", List.of(1L, 2L))));
    assertThatThrownBy(((List<?>) eval("[1]"))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void whatComesOutGoesBackIn() throws Exception {
    String types =
        "type f = { a : float; b : float } type t = A | B of f * t array | C of { mutable n : int32 };;";
    String value = "[B ({ a = 1.; b = 2. }, [|A; C { n = 3l }|])], [|1.5|], `X 'c', Some \"s\", 4L";
    assertThat(eval(types + "x = (" + value + ")", "x", eval(types + value))).isEqualTo(true);
  }

  @Test
  void numbersConvertExactlyOrNotAtAll() throws Exception {
    assertThat(eval("a + b + c", "a", (byte) 1, "b", (short) 2, "c", BigInteger.TEN))
        .isEqualTo(13L);
    assertThat(eval("a +. b", "a", 0.5f, "b", 1L << 53)).isEqualTo(0.5 + (1L << 53));
    assertThat(eval("Int64.pred x", "x", Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE - 1);
    assertRefused("x + 0", 1L << 62, "out of the range of int");
    assertRefused("Int32.succ x", 1L << 31, "out of the range of int32");
    assertRefused("x +. 0.", (1L << 53) + 1, "no float holds exactly");
    assertRefused("x + 0", 1.0, "x is the Double 1.0, but the script needs int");
    assertRefused("x + 0", null, "x is null");
  }

  @Test
  void textConvertsExactlyOrNotAtAll() throws Exception {
    assertThat(eval("String.length a, b ^ \"\"", "a", CharBuffer.wrap("é"), "b", Level.GOLD))
        .isEqualTo(List.of(2L, "GOLD"));
    assertRefused("x ^ \"\"", "\ud800", "surrogate");
    assertRefused("Char.code x", '€', "one byte");
    assertThatThrownBy(() -> eval("[\"\\255\"]"))
        .hasMessageContaining("The result[0] is a string that is not UTF-8");
  }

  @Test
  void decimalsAndTimesConvert() throws Exception {
    assertThat(eval("Decimal.add x x", "x", new BigDecimal("1.10")))
        .isEqualTo(new BigDecimal("2.20"));
    assertThat(eval("Time.add_days t 1", "t", Instant.EPOCH.atOffset(ZoneOffset.ofHours(2))))
        .isEqualTo(Instant.ofEpochSecond(86_400));
    List<Object> times = List.of(LocalDate.EPOCH, Duration.ofNanos(-1), ZoneId.of("Asia/Tokyo"));
    assertThat(eval("(x : Time.Date.t * Time.Duration.t * Time.Zone.t)", "x", times))
        .isEqualTo(times);
    assertThat(eval("Json.to_string x", "x", Map.of("a", Arrays.asList(1, null, "b"))))
        .isEqualTo("{\"a\":[1,null,\"b\"]}");
    assertRefused("Decimal.add x x", new BigDecimal("1e999999999"), "too large");
    assertThat(
            eval(
                "module Decimal : sig type t val x : t end = struct type t = int let x = 1 end;; Decimal.x"))
        .hasToString("<abstr>");
  }

  @Test
  void fieldsNeedNoDeclarations() throws Exception {
    Order order =
        new Order(List.of(new Item("a", 2.5), new Item("b", 1)), Level.FAST_LANE, Optional.empty());
    String total = "List.fold_left (fun sum item -> sum +. item.price) 0. x.items";
    assertThat(eval(total, "x", order)).isEqualTo(3.5);
    assertThat(eval("type l = Gold | FastLane;; x.level = FastLane && x.coupon = None", "x", order))
        .isEqualTo(true);
    assertThat(eval("List.find (fun item -> item.name = \"b\") x.items", "x", order))
        .isSameAs(order.items().get(1));
    assertThat(eval("Host.field \"type\" x.a + 1", "x", Map.of("a", Map.of("type", 1))))
        .isEqualTo(2L);
    assertRefused(
        total,
        Map.of("items", List.of(new Item("a", 1), new Item("b", "?"))),
        "x.items[1].price is a String");
    assertRefused("x.levle = 1", order, "Did you mean level?");
  }

  @Test
  void javaValuesDecideOpenTypesAndMustAgree() throws Exception {
    assertThat(eval("a < b", "a", 9, "b", 10L)).isEqualTo(true);
    assertThat(eval("a < b", "a", "9", "b", "10")).isEqualTo(false);
    assertThat(eval("max a b", "a", 3, "b", 2.5)).isEqualTo(3.0);
    assertThat(eval("a = b", "a", List.of(1, 2), "b", new int[] {1, 2})).isEqualTo(true);
    assertThat(eval("a = b", "a", 1, "b", null)).isEqualTo(false);
    assertThat(eval("Array.map Fun.id x", "x", List.of(1, 0.5))).isEqualTo(List.of(1.0, 0.5));
    assertThatThrownBy(() -> eval("a < b", "a", 1, "b", "x")).hasMessageContaining("must agree");
  }

  @Test
  void enumsAndPlainValuesCompareAsInJava() throws Exception {
    assertThat(eval("max a b", "a", Level.FAST_LANE, "b", Level.GOLD)).isSameAs(Level.FAST_LANE);
    assertThat(eval("a = b", "a", Level.GOLD, "b", "GOLD")).isEqualTo(true);
    assertThat(eval("List.mem a b", "a", new UUID(1, 2), "b", List.of(new UUID(1, 2))))
        .isEqualTo(true);
    assertThatThrownBy(() -> eval("a = b", "a", Level.GOLD, "b", Tier.AUTO))
        .hasMessageContaining("must agree");
  }

  @Test
  void anythingElseIsOpaqueAndUnusedBindingsCostNothing() throws Exception {
    Object thing = new Object();
    assertThat(eval("fst (x, 1)", "x", thing, "unused", null, "log", System.out)).isSameAs(thing);
    List<Object> mixed = List.of(1, "a");
    assertThat(eval("x", "x", mixed)).isSameAs(mixed);
  }

  @Test
  void onlyWhatTheHostOffersIsReachable() throws Exception {
    assertThat(eval("x.plus 1", "x", new Account())).isEqualTo(8L);
    assertRefused("x.owner", new Account(), "x.owner is missing");
    assertRefused("x.length ()", "text", "out of reach");
    assertRefused("x ()", new Thread(), "but the script needs unit ->");
    ScriptEngine engine = Engines.builder().allow(Account.class, Object.class).build().newEngine();
    engine.put("x", new Account());
    engine.put("c", String.class);
    assertThat(engine.eval("x.owner ^ x.getOwner () ^ string_of_int x.number"))
        .isEqualTo("AdaAda7");
    for (String script :
        List.of("x.getClass ()", "Host.field \"class\" x", "x.wait ()", "c.getName ()")) {
      assertThatThrownBy(() -> engine.eval(script)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> Engines.builder().allow(URLClassLoader.class))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void conversionsDoNotRecurse() throws Exception {
    String type = "type t = Leaf | Node of t;;";
    Object depth =
        Engines.onSmallStack(
            () -> {
              Object deep =
                  eval(
                      type
                          + "let rec up n t = if n = 0 then t else up (n - 1) (Node t) in up 100_000 Leaf");
              return eval(
                  type
                      + "let rec down n = function Leaf -> n | Node t -> down (n + 1) t in down 0 x",
                  "x",
                  deep);
            });
    assertThat(depth).isEqualTo(100_000L);
  }

  @Test
  void aTypeThatUnfoldsWithoutEndConverts() throws Exception {
    assertThat(eval("type 'a t = L of 'a | N of ('a * 'a) t;; N (L (x, 2))", "x", 1))
        .isEqualTo(Variant.of("N", Variant.of("L", List.of(1L, 2L))));
  }

  @Test
  void cyclesAreErrors() {
    Map<String, Object> node = new HashMap<>();
    node.put("next", node);
    assertRefused("type n = { next : n };; (x : n)", node, "contains itself");
    assertThatThrownBy(() -> eval("let rec l = 1 :: 2 :: l in l"))
        .hasMessageContaining("never ends");
    assertThatThrownBy(() -> eval("type t = N of t;; let rec n = N n in n"))
        .hasMessageContaining("contains itself");
  }

  @Test
  void conversionsAreChargedToTheLimits() {
    ScriptEngine small = Engines.limited(Limits.defaults().withHeap(1 << 20));
    small.put("many", Collections.nCopies(Integer.MAX_VALUE, 1));
    assertStopped(Limit.MEMORY, () -> small.eval("List.hd many + 1"));
    assertStopped(Limit.MEMORY, () -> small.eval("many.(0) + 1"));
    assertStopped(
        Limit.MEMORY,
        () ->
            small.eval(
                "type t = L | N of t * t;; let rec d n t = if n = 0 then t else d (n - 1) (N (t, t)) in d 60 L"));
    assertStopped(Limit.MEMORY, () -> small.eval("Array.make 16 (Array.make 1000 succ)"));
    small.put("minicaml.fuel", 10_000);
    assertStopped(Limit.FUEL, () -> small.eval("List.hd many + 1"));
    assertStopped(Limit.FUEL, () -> small.eval("many = many"));
  }
}
