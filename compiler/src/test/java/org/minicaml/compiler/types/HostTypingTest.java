package org.minicaml.compiler.types;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.minicaml.compiler.library.StandardLibrary;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.compiler.types.host.ValueType;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.tree.TypedPrinter;

/** Inputs, declared types and the definitions of earlier scripts. */
class HostTypingTest {
  private static final HostType INT = HostType.named("int");
  private static final HostType STRING = HostType.named("string");
  private static final HostType ORDER =
      new JavaRecord(
          "Order",
          Map.of(
              "quantity",
              INT,
              "coupon",
              STRING,
              "lines",
              new HostType.Sequence(
                  new JavaRecord("Line", Map.of("price", HostType.named("float"))))));

  private record JavaRecord(String name, Map<String, HostType> fields) implements HostType.Fields {}

  private static final class Scope implements Host {
    final Map<String, HostType> declared = new HashMap<>();
    final Map<String, Map<String, HostType>> modules = new HashMap<>();
    final Map<List<Object>, Definition> definitions = new HashMap<>();
    final Map<TypeConstructor, Type> settled = new HashMap<>();
    final Set<String> bound = new HashSet<>();
    HostType result = HostType.ANY;

    @Override
    public boolean allowsUndeclaredInputs() {
      return declared.isEmpty();
    }

    @Override
    public Map<String, HostType> declaredInputs() {
      return declared;
    }

    @Override
    public HostType resultType() {
      return result;
    }

    @Override
    public @Nullable Map<String, HostType> module(String name) {
      return modules.get(name);
    }

    @Override
    public @Nullable Definition definition(Namespace namespace, String name) {
      return definitions.get(List.of(namespace, name));
    }

    @Override
    public @Nullable Type settled(TypeConstructor weak) {
      return settled.get(weak);
    }

    @Override
    public boolean binds(String name) {
      return bound.contains(name);
    }
  }

  private final Scope scope = new Scope();

  @Test
  void infersInputsFromTheirUse() {
    assertEquals("n : int, price : float", inputs("float_of_int n *. price"));
    assertEquals("input : string, OUT : int", inputs("String.length input + Host.get \"OUT\""));
    assertEquals("order : t", inputs("let o = order type t = { id : int } ;; (order : t).id"));
  }

  @Test
  void leavesOpenWhatTheScriptDoesNotDecide() {
    CheckedScript script = check("a < b");
    assertEquals(ValueType.Kind.OPEN, script.inputs().get(0).type().kind());
    assertSame(script.inputs().get(0).type().identity(), script.inputs().get(1).type().identity());
    assertFalse(script.keepsOpenInputs());
    assertTrue(check("let y = [x]").keepsOpenInputs());
  }

  @Test
  void neverGeneralisesAnInputOrItsFields() {
    refuses("let f () = x in f () + String.length (f ())", "has type int, but string is expected");
    refuses(
        "let get o = o.id in get a + String.length (get b)",
        "has type int, but string is expected");
    refuses("fun (type a) () -> (x : a)", "would escape its scope");
    refuses("module F (X : sig type t end) = struct let y : X.t = x end", "would escape its scope");
  }

  @Test
  void requiresUndeclaredFieldsOfInputs() {
    assertEquals(
        "order : { customer : { name : string; .. }; type : int; .. }",
        inputs("String.length order.customer.name + Host.field \"type\" order"));
    assertEquals(
        "lines : { price : float; .. } list",
        inputs("List.fold_left (fun sum line -> sum +. line.price) 0. lines"));
  }

  @Test
  void letsAnInputContainItself() {
    ValueType node =
        check(
                "let rec depth n = match n.parent with None -> 0 | Some p -> 1 + depth p in depth node")
            .inputs()
            .get(0)
            .type();
    assertSame(node, node.fields().get(0).type().arguments().get(0));
  }

  @Test
  void refusesAFieldThatEndsUpOnNoInput() {
    refuses("let f r = r.size", "Unbound record field size");
    refuses("type t = { size : int } let f r = r.szie ;; f { size = 1 }", "Did you mean size?");
    refuses("order.id + order", "The field id is read from it, but int has no fields");
    refuses("order.id <- 1", "Unbound record field id");
  }

  @Test
  void wantsALiteralForHostAccessors() {
    refuses("let name = \"a\" in Host.get name", "string literal");
    refuses("List.map Host.get []", "string literal");
  }

  @Test
  void warnsOfAMissingRec() {
    CheckedScript script = check("let fact n = if n = 0 then 1 else n * fact (n - 1)");
    assertTrue(script.warnings().get(0).render().contains("let rec fact"));
    assertEquals(
        List.of("Did you mean price?"), check("let price = 1 in prize").inputs().get(0).hints());
  }

  @Test
  void saysWhenTheLibraryHidesABinding() {
    scope.bound.add("max");
    refuses("1 < max", "hides the host's value. Read that with Host.get \"max\"");
  }

  @Test
  void holdsAScriptToDeclaredInputs() {
    scope.declared.putAll(Map.of("max", INT, "order", ORDER));
    assertEquals("int", check("order.quantity + max").resultType().toString());
    assertEquals(
        "float list",
        check("List.map (fun line -> line.price) order.lines").resultType().toString());
    assertEquals("bool", check("order.coupon = None").resultType().toString());
    refuses("ordre", "Did you mean order?");
    refuses("max ^ \"\"", "has type int, but string is expected");
    refuses("order.quantiy", "Did you mean quantity?");
    refuses(
        "order.coupon + 1",
        "The field coupon has type string in the host, but the script uses it as int");
    refuses(
        "type t = { quantity : int; extra : int } ;; order.quantity",
        "the host's Order has no such field");
  }

  @Test
  void holdsAScriptToADeclaredResult() {
    scope.result = STRING;
    refuses("1 + 1", "the host asks for a result of that type");
  }

  @Test
  void typesHostModules() {
    scope.modules.put("Rates", Map.of("vat", new HostType.Arrow(STRING, INT), "other", INT));
    assertEquals("vat : string -> int", inputs("Rates.vat \"DE\""));
    assertEquals("other : int, vat : string -> int", inputs("Rates.(vat \"DE\")"));
    refuses("Rates.vta \"DE\"", "Did you mean vat?");
  }

  @Test
  void keepsTheSchemesOfEarlierDefinitions() {
    define(
        "let length x = x type shape = Circle of float type p = { x : int } exception Stop of int");
    define(
        "module S = Set.Make (Int) module type T = sig type t end module F (X : T) = struct type t = X.t list end");
    assertEquals("int * string", check("(length 1, length \"a\")").resultType().toString());
    assertEquals(
        "shape * p * exn", check("(Circle 1., { x = 1 }, Stop 1)").resultType().toString());
    assertEquals(
        "S.t",
        check("module L = F (S) let l : L.t = [S.empty] ;; List.hd l").resultType().toString());
  }

  @Test
  void keepsWhatAScriptOpens() {
    define(
        "let length = 1 open List let rev = 2 module M = struct type t = A let a = A end open M");
    assertEquals("int * int * M.t list", check("(length [], rev, [a; A])").resultType().toString());
    assertTrue(check("length []").imports().isEmpty());
  }

  @Test
  void letsALaterScriptSettleAWeakType() {
    define("let cell = ref [] let same = cell module M = struct let table = Hashtbl.create 1 end");
    assertTrue(check("List.length !cell").settled().isEmpty());
    define("cell := [1]; Hashtbl.add M.table \"a\" 1.");
    assertEquals(
        "int list * float", check("(!same, Hashtbl.find M.table \"a\")").resultType().toString());
    refuses("same := [\"a\"]", "has type string, but int is expected");
  }

  @Test
  void comparesDefinitionsBySignature() {
    assertEquals(check("let f x = [x]").definitions(), check("let f y = [y; y]").definitions());
    assertNotEquals(check("let f x _ = x").definitions(), check("let f _ y = y").definitions());
    assertNotEquals(check("type t = A").definitions(), check("type t = A").definitions());
  }

  @Test
  void tellsTheLibrarysTypesFromTheirNamesakes() {
    assertTrue(check("Decimal.of_string \"1\"").resultType().isFromLibrary());
    assertFalse(
        check("module Decimal = struct type t = A end ;; Decimal.A").resultType().isFromLibrary());
  }

  @Test
  void printsTheTypedTree() {
    CheckedScript script = check("let id x = x in id n + 1");
    assertEquals(
        """
        let : int
          values
            binding
              id/1 : 'a -> 'a
              fun : 'a -> 'a
                parameter
                  x/2 : 'a
                x/2 : 'a
          apply : int
            Stdlib.+ : int -> int -> int
            apply : int
              id/1 : int -> int
              n/3 : int
            1 : int
        """,
        TypedPrinter.print(script.steps(), script.result()));
  }

  private CheckedScript check(String text) {
    return TypeChecker.checkScript(
        Parser.parseImplementation(Source.of("test.ml", text)),
        StandardLibrary.FOR_SCRIPTS,
        scope,
        () -> {});
  }

  private void define(String text) {
    CheckedScript script = check(text);
    scope.settled.putAll(script.settled());
    for (Definition definition : script.definitions()) {
      scope.definitions.put(List.of(definition.namespace(), definition.name()), definition);
    }
  }

  private String inputs(String text) {
    return check(text).inputs().stream()
        .map(input -> input.name() + " : " + input.type())
        .collect(Collectors.joining(", "));
  }

  private void refuses(String text, String message) {
    String actual =
        requireNonNull(assertThrows(CompileException.class, () -> check(text)).getMessage());
    assertTrue(actual.contains(message), actual);
  }
}
