package org.minicaml.compiler;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Input;
import org.minicaml.compiler.types.host.ValueType;

/**
 * What a compiled script takes and gives. Immutable.
 *
 * <p>Its main function takes one block: the inputs, and then the values of the imports. It returns
 * the script's value. If definitions persist it returns a block: that value, and then a field for
 * each definition, which is unit for those that have no slot.
 *
 * @param imports the earlier definitions whose values it needs
 * @param resultSpan its last item, if that is an expression
 * @param settled the weak types of earlier definitions that it decides, to be recorded before it
 *     runs
 * @param keepsOpenInputs whether a definition or a settled type depends on an open part of an
 *     input's type, so that it must be compiled again with the types of the host's values
 * @param libraryNames the bare names that it takes from the library, and that may hide the host's
 */
public record ScriptInterface(
    List<Input> inputs,
    List<Definition> imports,
    ValueType resultType,
    @Nullable Span resultSpan,
    List<Definition> definitions,
    Map<TypeConstructor, Type> settled,
    boolean keepsOpenInputs,
    Set<String> libraryNames,
    List<Diagnostic> warnings) {

  /** Returns whether functions of other programs might reach it, through what it takes or gives. */
  boolean mayExchangeFunctions() {
    for (Input input : inputs) {
      if (!isPlain(input.type())) {
        return true;
      }
    }
    return !imports.isEmpty() || !isPlain(resultType);
  }

  private static boolean isPlain(ValueType type) {
    return switch (type.kind()) {
      case INT, INT32, INT64, FLOAT, BOOL, CHAR, UNIT, STRING, BYTES -> true;
      case OPTION, LIST, ARRAY -> isPlain(type.arguments().get(0));
      default -> false;
    };
  }

  /** Returns the types of the inputs, the definitions and the result, a line or more for each. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Input input : inputs) {
      String module = input.module() == null ? "" : input.module() + ".";
      text.append("input ")
          .append(module)
          .append(input.name())
          .append(" : ")
          .append(input.type())
          .append('\n');
    }
    for (Definition definition : definitions) {
      String item = definition.toString();
      text.append(item).append(item.isEmpty() ? "" : "\n");
    }
    if (resultSpan != null) {
      text.append("- : ").append(resultType).append('\n');
    }
    return text.toString();
  }
}
