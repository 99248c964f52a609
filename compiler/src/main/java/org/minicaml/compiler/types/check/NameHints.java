package org.minicaml.compiler.types.check;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.modules.Namespace;

/** Hints for an unbound name that is no misspelling: a habit from another language, or a slip. */
final class NameHints {
  private NameHints() {}

  static List<String> forUnbound(Context context, Namespace namespace, String name) {
    if (namespace == Namespace.VALUE) {
      return forValue(name, context.bindings.isBeingDefined(name));
    }
    String lowered = name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    if (namespace == Namespace.CONSTRUCTOR
        && context.names.visible(Namespace.MODULE).contains(name)) {
      return List.of(name + " is a module. Name one of its members, as in " + name + ".member.");
    }
    if (namespace == Namespace.CONSTRUCTOR && context.host.binds(name)) {
      return List.of(
          "A name with a capital is a constructor. Read the host's value with Host.get \""
              + name
              + "\".");
    }
    if (namespace == Namespace.CONSTRUCTOR
        && context.names.visible(Namespace.VALUE).contains(lowered)) {
      return List.of("A name with a capital is a constructor. The value is spelt " + lowered + ".");
    }
    if (namespace == Namespace.MODULE
        && context.names.visible(Namespace.MODULE_TYPE).contains(name)) {
      return List.of(name + " is a module type, and not a module.");
    }
    if (namespace == Namespace.MODULE_TYPE
        && context.names.visible(Namespace.MODULE).contains(name)) {
      return List.of(
          name + " is a module, and not a module type. Its type is: module type of " + name);
    }
    String usual = namespace == Namespace.TYPE ? usualType(name) : null;
    return usual == null ? List.of() : List.of("The type is called " + usual + ".");
  }

  static List<String> forValue(String name, boolean inOwnDefinition) {
    if (inOwnDefinition) {
      return List.of(missingRec(name));
    }
    String hint =
        switch (name) {
          case "null", "nil" ->
              "There is no null. A value that may be missing is an option: None or Some x.";
          case "return" ->
              "There is no return. A function's result is the value of its last expression.";
          case "print", "println" ->
              "Print with print_endline, print_string, print_int or Printf.printf.";
          case "throw" -> "Raise an exception with raise or failwith.";
          case "break", "continue" ->
              "There is no " + name + ". Use a recursive function, or raise Exit and catch it.";
          case "%" -> "The remainder is written: a mod b";
          case "++" -> "Join strings with ^ and lists with @.";
          case "+=", "-=", "*=", "/=" -> "Only a ref can change: r := !r " + name.charAt(0) + " 1";
          case "===", "=." -> "Test for equality with =, at every type.";
          case "!==", "/=." -> "Test for inequality with <>.";
          case "<.", ">.", "<=.", ">=." -> "Comparisons need no dot: they work at every type.";
          default -> null;
        };
    return hint == null ? List.of() : List.of(hint);
  }

  static String missingRec(String name) {
    return "To use " + name + " in its own definition, write: let rec " + name;
  }

  private static @Nullable String usualType(String name) {
    return switch (name) {
      case "boolean" -> "bool";
      case "double", "real" -> "float";
      case "integer", "long" -> "int";
      case "str" -> "string";
      case "void" -> "unit";
      default -> null;
    };
  }
}
