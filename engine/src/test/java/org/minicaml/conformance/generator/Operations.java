package org.minicaml.conformance.generator;

import static org.minicaml.conformance.generator.Type.BOOL;
import static org.minicaml.conformance.generator.Type.CHAR;
import static org.minicaml.conformance.generator.Type.FLOAT;
import static org.minicaml.conformance.generator.Type.INT;
import static org.minicaml.conformance.generator.Type.INT32;
import static org.minicaml.conformance.generator.Type.INT64;
import static org.minicaml.conformance.generator.Type.STRING;
import static org.minicaml.conformance.generator.Type.UNIT;

import java.util.ArrayList;
import java.util.List;

/** The operators, and the functions of the library and the prelude, by the type of their result. */
final class Operations {
  /** Text with a {@code $} for each operand. */
  record Operation(String template, List<Type> operands) {}

  private final List<Operation> found = new ArrayList<>();
  private final Type result;

  /** The type at which polymorphic operations are used. */
  private final Type any;

  private final Type data;

  private Operations(Type result, Choices choices) {
    this.result = result;
    this.any = choices.type();
    this.data = choices.dataType();
  }

  /** Picks an operation that is particular to the type, if it has some. */
  static Operation particular(Type result, Choices choices) {
    Operations operations = new Operations(result, choices);
    operations.addParticular(result.kind() == Type.Kind.BASE ? result.name() : "");
    return operations.found.isEmpty() ? general(result, choices) : choices.oneOf(operations.found);
  }

  /** Picks a polymorphic operation. */
  static Operation general(Type result, Choices choices) {
    Operations operations = new Operations(result, choices);
    operations.addGeneral();
    return choices.oneOf(operations.found);
  }

  private void add(String template, Type... operands) {
    found.add(new Operation(template, List.of(operands)));
  }

  private void addEach(String words, String template, Type... operands) {
    for (String word : words.split(" ", -1)) {
      add(template.replace("OP", word), operands);
    }
  }

  private void addParticular(String base) {
    switch (base) {
      case "int" -> addInt();
      case "int32" -> addBoxed("Int32", 31);
      case "int64" -> addBoxed("Int64", 63);
      case "float" -> addFloat();
      case "bool" -> addBool();
      case "char" -> add("Char.chr ($ land 255)", INT);
      case "string" -> addString();
      case "unit" -> addUnit();
      default -> addContainer();
    }
  }

  private void addInt() {
    addEach("+ + + + + - - - * * land lor lxor / mod", "$ OP $", INT, INT);
    addEach("lsl lsr asr", "$ OP ($ land 63)", INT, INT);
    addEach("lsl lsr asr", "$ OP 3", INT);
    addEach("1 2 3 7 8 10 1000003 (-1) (-4) (-7) 4294967296", "$ / OP", INT);
    addEach("2 3 16 1000003 (-5)", "$ mod OP", INT);
    addEach("- abs succ lnot", "OP $", INT);
    add("compare $ $", data, data);
    add("compare $ $", FLOAT, FLOAT);
    add("int_of_float $", FLOAT);
    add("Int64.to_int $", INT64);
    add("Int32.to_int $", INT32);
    add("Char.code $", CHAR);
    add("String.length $", STRING);
    add("Char.code $.[$ land 3]", STRING, INT);
    add("List.length $", any.list());
    add("Array.length $", any.array());
    add("Hashtbl.hash $", INT.list());
    addEach("0 1 2 3 5 9 16 (-1) 2147483648", "$ * OP", INT);
    add("Bytes.get_uint8 scratch ($ land 15)", INT);
    add("Int32.to_int (Bytes.get_int32_le scratch ($ land 15))", INT);
    add("Int64.to_int (Bytes.get_int64_le scratch ($ land 7))", INT);
  }

  private void addBoxed(String module, int lastBit) {
    addEach("add sub mul div rem logand logor logxor", module + ".OP $ $", result, result);
    String shift = module + ".OP $ ($ land " + lastBit + ")";
    addEach("shift_left shift_right shift_right_logical", shift, result, INT);
    addEach("neg abs lognot", module + ".OP $", result);
    add(module + ".of_int $", INT);
    if (result.equals(INT32)) {
      add("Int64.to_int32 $", INT64);
    } else {
      add("Int64.of_int32 $", INT32);
      add("Int64.of_float $", FLOAT);
    }
  }

  private void addFloat() {
    addEach("+. +. +. -. -. *. *. /.", "$ OP $", FLOAT, FLOAT);
    addEach("-. abs_float floor ceil Float.trunc sqrt", "OP $", FLOAT);
    addEach("float float_of_int", "OP $", INT);
    add("Int64.to_float $", INT64);
    add("Int64.float_of_bits (bits $)", FLOAT);
    addEach("1. 2. 0.25 3. (-1.) 0.", "$ /. OP", FLOAT);
  }

  private void addBool() {
    String comparisons = "= <> < <= > >=";
    addEach(comparisons + " == != < >", "$ OP $", INT, INT);
    addEach(comparisons, "$ OP $", FLOAT, FLOAT);
    addEach(comparisons, "$ OP $", data, data);
    addEach("&& || && ||", "$ OP $", BOOL, BOOL);
    add("not $", BOOL);
    add("$ land 1 = 0", INT);
    add("List.exists $ $", any.to(BOOL), any.list());
    add("List.mem $ $", data, data.list());
  }

  private void addString() {
    add("clip ($ ^ $)", STRING, STRING);
    add("string_of_int $", INT);
    add("String.make ($ land 15) $", INT, CHAR);
    add("String.sub $ ($ land 1) 1", STRING, INT);
    add("Bytes.sub_string scratch 0 ($ land 15)", INT);
    add("String.map $ $", CHAR.to(CHAR), STRING);
    add("clip (Printf.sprintf \"%d%s\" $ $)", INT, STRING);
  }

  private void addUnit() {
    add("note $", INT);
    add("note $", INT);
    add("ignore $", any);
    add("Bytes.set scratch ($ land 15) $", INT, CHAR);
    add("Bytes.set_int64_le scratch ($ land 7) $", INT, INT64);
    add("Bytes.blit scratch ($ land 3) scratch ($ land 3) ($ land 15)", INT, INT, INT);
    add("assert $", BOOL);
    add("$.($ land 1) <- $", any.array(), INT, any);
    add("put $ $ $", any.array(), INT, any);
    add("Array.fill $ 0 1 $", any.array(), any);
    add("Array.blit $ 0 $ 1 1", any.array(), any.array());
    add("List.iter $ $", any.to(UNIT), any.list());
    add("Array.iteri $ $", INT.to(any.to(UNIT)), any.array());
  }

  private void addContainer() {
    if (result.kind() == Type.Kind.LIST) {
      Type element = result.element();
      add("$ :: $", element, result);
      add("$ @ $", result, result);
      add("List.rev $", result);
      add("List.map $ $", any.to(element), any.list());
      add("List.filter $ $", element.to(BOOL), result);
      add("List.init ($ land 7) $", INT, INT.to(element));
      add("Array.to_list $", element.array());
    } else if (result.kind() == Type.Kind.ARRAY) {
      Type element = result.element();
      add("Array.make ($ land 7) $", INT, element);
      add("Array.init ($ land 7) $", INT, INT.to(element));
      add("Array.map $ $", any.to(element), any.array());
      add("Array.of_list $", element.list());
      add("Array.copy $", result);
      add("pair_array $ $", element, element);
    } else if (result.kind() == Type.Kind.FUNCTION) {
      add("compose $ $", any.to(result.result()), result.parameter().to(any));
    }
  }

  private void addGeneral() {
    add("Sys.opaque_identity $", result);
    add("twice $ $", result.to(result), result);
    add("iterate ($ land 3) $ $", INT, result.to(result), result);
    add("$ |> $", any, any.to(result));
    add("fst $", Type.tuple(List.of(result, any)));
    add("snd $", Type.tuple(List.of(any, result)));
    add("get $ $ $", result.array(), INT, result);
    add("$.($ land 1)", result.array(), INT);
    add("Lazy.force $", result.in(Type.Kind.LAZY));
    add("List.fold_left $ $ $", result.to(any.to(result)), result, any.list());
    add("List.fold_right $ $ $", any.to(result.to(result)), any.list(), result);
    add("Array.fold_left $ $ $", result.to(any.to(result)), result, any.array());
    add("Option.value $ ~default:$", result.in(Type.Kind.OPTION), result);
    add("either ~second:$ $ ()", result, result);
    if (result.isData()) {
      addEach("min max", "OP $ $", result, result);
    }
  }
}
