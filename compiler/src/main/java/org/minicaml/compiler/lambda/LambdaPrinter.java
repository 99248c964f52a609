package org.minicaml.compiler.lambda;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minicaml.runtime.program.Layout;

/**
 * Prints lambda terms for people. Variables and labels are numbered in the order in which they are
 * met, so the same term always gives the same text.
 */
public final class LambdaPrinter {
  /** Deeper terms are indented no further, which keeps the text linear in the term. */
  private static final int MAX_INDENT = 40;

  private final StringBuilder out = new StringBuilder();
  private final Map<Object, Integer> numbers = new HashMap<>();
  private int indent;

  private LambdaPrinter() {}

  public static String print(Lambda term) {
    LambdaPrinter printer = new LambdaPrinter();
    return printer.term(term).append('\n').toString();
  }

  /** Returns bytes as an OCaml string literal. */
  public static String quote(String bytes) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < bytes.length(); i++) {
      quoted.append(bytes.charAt(i) == '"' ? "\\\"" : escape(bytes.charAt(i)));
    }
    return quoted.append('"').toString();
  }

  /** Returns a byte as it is written in a literal. Quotation marks are left to the caller. */
  public static String escape(int code) {
    return switch (code) {
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case '\r' -> "\\r";
      default ->
          code >= ' ' && code <= '~'
              ? Character.toString(code)
              : "\\" + code / 100 + code / 10 % 10 + code % 10;
    };
  }

  private StringBuilder term(Lambda term) {
    return switch (term.kind()) {
      case VAR -> use(((Lambda.Var) term).variable());
      case INT -> out.append(((Lambda.Int) term).value());
      case FLOAT -> out.append(((Lambda.Real) term).value());
      case BOXED_INT -> boxedInt((Lambda.BoxedInt) term);
      case STRING -> out.append(quote(((Lambda.Text) term).bytes()));
      case FUNCTION -> function((Lambda.Function) term);
      case APPLY -> apply((Lambda.Apply) term);
      case LET, IF, CATCH -> chain(term);
      case PRIM -> primitive((Lambda.Prim) term);
      case CALL_BUILTIN -> builtin((Lambda.CallBuiltin) term);
      case BLOCK -> block((Lambda.Block) term);
      case FIELD -> field((Lambda.Field) term);
      case SET_FIELD -> setField((Lambda.SetField) term);
      case SWITCH -> choice((Lambda.Switch) term);
      case EXIT -> exit((Lambda.Exit) term);
      case TRY -> attempt((Lambda.Try) term);
      case RAISE -> raise((Lambda.Raise) term);
      case WHILE -> whileLoop((Lambda.While) term);
      case FOR -> forLoop((Lambda.For) term);
    };
  }

  private StringBuilder chain(Lambda start) {
    Lambda rest = start;
    while (true) {
      if (rest instanceof Lambda.Let let) {
        for (Lambda.Definition definition : let.definitions()) {
          definition(definition);
        }
        rest = let.body();
      } else if (rest instanceof Lambda.If branch) {
        out.append("if ");
        operand(branch.test()).append(" then");
        indented(branch.then());
        newLine().append("else");
        if (!(branch.otherwise() instanceof Lambda.If)) {
          return indented(branch.otherwise());
        }
        out.append(' ');
        rest = branch.otherwise();
      } else if (rest instanceof Lambda.Catch join) {
        out.append("catch");
        indented(join.body());
        newLine().append("with ").append(label(join.label()));
        binders(join.parameters()).append(" ->");
        newLine();
        rest = join.handler();
      } else {
        return term(rest);
      }
    }
  }

  private void definition(Lambda.Definition definition) {
    if (definition instanceof Lambda.Recursive group) {
      for (int i = 0; i < group.variables().size(); i++) {
        out.append(i == 0 ? "let rec " : "and ");
        binder(group.variables().get(i)).append(" = ");
        function(group.functions().get(i));
        newLine();
      }
      return;
    }
    Lambda.Bind bind = (Lambda.Bind) definition;
    if (bind.variable() == null) {
      out.append("do");
    } else {
      out.append("let ");
      binder(bind.variable()).append(" =");
    }
    if (spansLines(bind.value()) && !(bind.value() instanceof Lambda.Function)) {
      indented(bind.value());
    } else {
      out.append(' ');
      term(bind.value());
    }
    newLine();
  }

  private StringBuilder boxedInt(Lambda.BoxedInt number) {
    return out.append(number.value()).append(number.tag() == Layout.INT32 ? 'l' : 'L');
  }

  private StringBuilder function(Lambda.Function function) {
    out.append("fun");
    binders(function.parameters()).append(" ->");
    return indented(function.body());
  }

  private StringBuilder apply(Lambda.Apply call) {
    operand(call.function());
    return operands(call.arguments());
  }

  private StringBuilder primitive(Lambda.Prim prim) {
    out.append('%').append(prim.primitive().name().toLowerCase(Locale.ROOT));
    return operands(prim.operands());
  }

  private StringBuilder builtin(Lambda.CallBuiltin call) {
    out.append('@').append(call.builtin().name());
    return operands(call.operands());
  }

  private StringBuilder block(Lambda.Block block) {
    out.append(block.mutable() ? "mutable_block " : "block ").append(block.tag());
    return operands(block.fields());
  }

  private StringBuilder field(Lambda.Field field) {
    return operand(field.block()).append(field.flat() ? ".float " : ".").append(field.index());
  }

  private StringBuilder setField(Lambda.SetField set) {
    operand(set.block()).append(set.flat() ? ".float " : ".").append(set.index()).append(" <- ");
    return operand(set.value());
  }

  private StringBuilder choice(Lambda.Switch choice) {
    out.append("switch ");
    operand(choice.scrutinee());
    for (Lambda.Case arm : choice.cases()) {
      newLine().append("| ").append(arm.key()).append(" ->");
      indented(arm.body());
    }
    if (choice.fallback() != null) {
      newLine().append("| _ ->");
      indented(choice.fallback());
    }
    return out;
  }

  private StringBuilder exit(Lambda.Exit exit) {
    out.append("exit ").append(label(exit.label()));
    return exit.arguments().isEmpty() ? out : operands(exit.arguments());
  }

  private StringBuilder attempt(Lambda.Try attempt) {
    out.append("try");
    indented(attempt.body());
    newLine().append("with ");
    binder(attempt.exception()).append(" ->");
    return indented(attempt.handler());
  }

  private StringBuilder raise(Lambda.Raise raise) {
    out.append(raise.again() ? "reraise " : "raise ");
    return operand(raise.exception());
  }

  private StringBuilder whileLoop(Lambda.While loop) {
    out.append("while ");
    operand(loop.test()).append(" do");
    return indented(loop.body());
  }

  private StringBuilder forLoop(Lambda.For loop) {
    out.append("for ");
    binder(loop.counter()).append(" = ");
    operand(loop.first()).append(loop.upward() ? " to " : " downto ");
    operand(loop.last()).append(" do");
    return indented(loop.body());
  }

  private StringBuilder operands(List<Lambda> operands) {
    out.append('(');
    for (int i = 0; i < operands.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      operand(operands.get(i));
    }
    return out.append(')');
  }

  private StringBuilder operand(Lambda term) {
    if (!spansLines(term)) {
      return term(term);
    }
    out.append('(');
    return indented(term).append(')');
  }

  private static boolean spansLines(Lambda term) {
    return switch (term.kind()) {
      case FUNCTION, LET, IF, SWITCH, CATCH, TRY, WHILE, FOR -> true;
      case VAR,
          INT,
          FLOAT,
          BOXED_INT,
          STRING,
          APPLY,
          PRIM,
          CALL_BUILTIN,
          BLOCK,
          FIELD,
          SET_FIELD,
          EXIT,
          RAISE ->
          false;
    };
  }

  private StringBuilder indented(Lambda term) {
    indent++;
    newLine();
    term(term);
    indent--;
    return out;
  }

  private StringBuilder newLine() {
    return out.append('\n').append("  ".repeat(Math.min(indent, MAX_INDENT)));
  }

  private StringBuilder binders(List<Variable> variables) {
    for (Variable variable : variables) {
      out.append(' ');
      binder(variable);
    }
    return out;
  }

  private StringBuilder binder(Variable variable) {
    return use(variable)
        .append(
            switch (variable.kind()) {
              case INT -> ":int";
              case FLOAT -> ":float";
              case ANY, NOT_FLOAT -> "";
            });
  }

  private StringBuilder use(Variable variable) {
    return out.append(variable.name()).append('/').append(number(variable));
  }

  private String label(Lambda.ExitLabel label) {
    return "e" + number(label);
  }

  private int number(Object named) {
    Integer known = numbers.putIfAbsent(named, numbers.size());
    return known != null ? known : numbers.size() - 1;
  }
}
