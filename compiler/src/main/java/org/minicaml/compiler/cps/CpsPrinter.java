package org.minicaml.compiler.cps;

import java.util.Locale;
import org.minicaml.compiler.anf.Operation;

/** Prints CPS. A constant is shown as its bits, so the integer 1 is {@code #2}. */
public final class CpsPrinter {
  private final StringBuilder out = new StringBuilder();

  private CpsPrinter() {}

  public static String print(Cps.Fun main) {
    CpsPrinter printer = new CpsPrinter();
    printer.function("", "fun ", main);
    return printer.out.toString();
  }

  private void line(String indent, String text) {
    out.append(indent).append(text).append('\n');
  }

  private void function(String indent, String keyword, Cps.Fun fun) {
    for (int label = 0; label < fun.conts().size(); label++) {
      Cps.Cont cont = fun.conts().get(label);
      String name = label == 0 ? keyword + fun.name() : "  " + label(label);
      line(indent, name + Operation.list(cont.parameters()) + " =");
      for (Cps.Stmt stmt : cont.body()) {
        statement(indent + "    ", stmt);
      }
      line(indent + "    ", exit(cont.exit()));
    }
  }

  private void statement(String indent, Cps.Stmt stmt) {
    if (stmt instanceof Cps.Let let) {
      line(indent, (let.result() == null ? "" : "let " + let.result() + " = ") + let.operation());
    } else if (stmt instanceof Cps.Fix fix) {
      String keyword = fix.recursive() ? "fun rec " : "fun ";
      for (Cps.Fun fun : fix.functions()) {
        function(indent, keyword, fun);
        keyword = "and ";
      }
    }
  }

  private static String exit(Cps.Exit exit) {
    return switch (exit.kind()) {
      case JUMP -> label(((Cps.Jump) exit).target()) + Operation.list(exit.atoms());
      case BRANCH -> branch((Cps.Branch) exit);
      case SWITCH -> choose((Cps.Switch) exit);
      case CALL -> call((Cps.Call) exit);
    };
  }

  private static String branch(Cps.Branch branch) {
    String test = branch.test().name().toLowerCase(Locale.ROOT) + Operation.list(branch.atoms());
    return "if " + test + " then " + label(branch.then()) + " else " + label(branch.otherwise());
  }

  private static String choose(Cps.Switch choice) {
    StringBuilder text = new StringBuilder("switch ").append(choice.scrutinee());
    for (Cps.Case arm : choice.cases()) {
      text.append(" #").append(arm.key()).append(" -> ").append(label(arm.target())).append(',');
    }
    return text.append(" else ").append(label(choice.fallback())).toString();
  }

  private static String call(Cps.Call call) {
    String continuations = " to " + label(call.next()) + " handler " + label(call.handler());
    return call.callee() + Operation.list(call.arguments()) + continuations;
  }

  private static String label(int label) {
    if (label >= 0) {
      return "k" + label;
    }
    return label == Cps.RETURN ? "return" : "raise";
  }
}
