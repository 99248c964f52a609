package org.minicaml.compiler.types.modules;

import java.util.StringJoiner;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.core.TypePrinter;

/** Writes members and modules as a signature would declare them. It cuts a large one short. */
public final class SignaturePrinter {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_DEPTH = 10;

  private final StringBuilder out = new StringBuilder();

  private SignaturePrinter() {}

  /** Returns a member's declaration; nothing for what is declared with its type. */
  public static String print(Member member) {
    SignaturePrinter printer = new SignaturePrinter();
    printer.member(member, 0);
    return printer.out.toString();
  }

  private void member(Member member, int depth) {
    if (member instanceof Member.Value value) {
      out.append("val ").append(valueName(value.name())).append(" : ").append(value.type());
    } else if (member instanceof Member.OfType type) {
      declaration(type.name(), type.type());
    } else if (member instanceof Member.OfConstructor exception && exception.hasSlot()) {
      out.append("exception ");
      constructor(exception.constructor(), new TypePrinter());
    } else if (member instanceof Member.OfModule module) {
      out.append("module ").append(module.name());
      if (module.shape() instanceof Signature signature && signature.unit() != null) {
        out.append(" = ").append(signature.unit());
      } else {
        out.append(" : ");
        shape(module.shape(), depth);
      }
    } else if (member instanceof Member.OfModuleType type) {
      out.append("module type ").append(type.name());
      if (!type.isAbstract()) {
        out.append(" = ");
        shape(type.shape(), depth);
      }
    }
  }

  private static String valueName(String name) {
    boolean word = Character.isLetter(name.charAt(0)) || name.charAt(0) == '_';
    char last = name.charAt(name.length() - 1);
    return word && (Character.isLetterOrDigit(last) || last == '_' || last == '\'')
        ? name
        : "( " + name + " )";
  }

  private void shape(ModuleShape shape, int depth) {
    if (depth > MAX_DEPTH || out.length() > MAX_LENGTH) {
      out.append("...");
    } else if (shape instanceof Signature signature) {
      signature(signature, depth);
    } else if (shape instanceof FunctorShape functor) {
      out.append("functor (");
      if (functor.parameter() != null) {
        String prefix = functor.parameter().qualifier().qualify("");
        out.append(prefix.isEmpty() ? "_" : prefix.substring(0, prefix.length() - 1)).append(" : ");
        shape(functor.parameter(), depth + 1);
      }
      out.append(") -> ");
      shape(functor.result(), depth + 1);
    } else {
      out.append(((OpaqueShape) shape).identity().name());
    }
  }

  private void signature(Signature signature, int depth) {
    String indent = "\n" + "  ".repeat(depth);
    out.append("sig");
    for (Member member : signature.members()) {
      out.append(indent).append("  ");
      if (out.length() > MAX_LENGTH) {
        out.append("...");
        break;
      }
      member(member, depth + 1);
    }
    out.append(signature.members().isEmpty() ? " " : indent).append("end");
  }

  private void declaration(String name, TypeConstructor type) {
    TypePrinter types = new TypePrinter();
    StringJoiner parameters =
        type.arity() > 1 ? new StringJoiner(", ", "(", ") ") : new StringJoiner("", "", " ");
    parameters.setEmptyValue("");
    for (Type parameter : type.parameters()) {
      parameters.add(types.print(parameter));
    }
    out.append("type ").append(parameters).append(name);
    String equals = type.isPrivate() ? " = private " : " = ";
    if (type.manifest() != null) {
      out.append(type.shape() == TypeConstructor.Shape.ABSTRACT ? equals : " = ")
          .append(types.print(type.manifest()));
    }
    if (type.shape() == TypeConstructor.Shape.RECORD) {
      out.append(equals);
      fields(type, types);
    } else if (type.shape() == TypeConstructor.Shape.VARIANT) {
      out.append(equals).append(type.constructors().isEmpty() ? "|" : "");
      String separator = "";
      for (Constructor constructor : type.constructors()) {
        out.append(separator);
        constructor(constructor, types);
        separator = " | ";
      }
    }
  }

  private void constructor(Constructor constructor, TypePrinter types) {
    out.append(constructor.name().equals("::") ? "(::)" : constructor.name());
    TypeConstructor inline = constructor.inlineRecord();
    if (inline != null) {
      out.append(" of ");
      fields(inline, types);
      return;
    }
    String separator = " of ";
    for (Type argument : constructor.arguments()) {
      out.append(separator)
          .append(out.length() > MAX_LENGTH ? "..." : types.printArgument(argument));
      separator = " * ";
    }
  }

  private void fields(TypeConstructor type, TypePrinter types) {
    out.append("{ ");
    for (Field field : type.fields()) {
      out.append(field.mutable() ? "mutable " : "").append(field.name()).append(" : ");
      for (int i = 0; i < field.quantified().size(); i++) {
        out.append(types.print(field.quantified().get(i)))
            .append(i + 1 < field.quantified().size() ? " " : ". ");
      }
      out.append(out.length() > MAX_LENGTH ? "..." : types.print(field.type())).append("; ");
    }
    out.append('}');
  }
}
