package org.minicaml.runtime.program;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Prints a program. A local is shown by its slot: {@code v} for a value, {@code w}, or {@code f}.
 */
public final class ProgramPrinter {
  private final Program program;

  private ProgramPrinter(Program program) {
    this.program = program;
  }

  public static String print(Program program) {
    ProgramPrinter printer = new ProgramPrinter(program);
    StringBuilder out = new StringBuilder();
    for (Function function : program.functions()) {
      for (Block block : function.blocks()) {
        String name =
            block.index() == 0 ? "function " + printer.name(function.index()) : "  " + label(block);
        out.append(name).append(printer.list(block.parameters())).append(":\n");
        for (Instruction instruction : block.instructions()) {
          out.append("    ").append(printer.instruction(instruction)).append('\n');
        }
        out.append("    ").append(printer.exit(block)).append('\n');
      }
    }
    return out.toString();
  }

  private String name(int function) {
    return program.functions().get(function).name() + "." + function;
  }

  private static String label(Block block) {
    return "b" + block.index();
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private String instruction(Instruction instruction) {
    Local result = instruction.result();
    String immediate =
        switch (instruction.op()) {
          case BUILTIN -> " " + instruction.builtin().name();
          case ALLOCATE, ALLOCATE_FILLED -> " " + Layout.tag(instruction.immediate());
          case STATIC, FIELD, LOAD, STORE, RESERVE, ENTER, TICK -> " " + instruction.immediate();
          default -> "";
        };
    String operands = instruction.operands().isEmpty() ? "" : list(instruction.operands());
    return (result == null ? "" : operand(result) + " = ")
        + lower(instruction.op())
        + immediate
        + operands;
  }

  private String exit(Block block) {
    Exit exit = block.exit();
    String operands = list(exit.operands());
    return switch (exit.kind()) {
      case JUMP -> label(((Exit.Jump) exit).target()) + operands;
      case BRANCH -> branch((Exit.Branch) exit, operands);
      case SWITCH -> choose((Exit.Switch) exit, operands);
      case CALL -> call(block, (Exit.Call) exit, operands);
      case RETURN, THROW -> lower(exit.kind()) + operands;
    };
  }

  private static String branch(Exit.Branch branch, String operands) {
    return "if "
        + lower(branch.test())
        + operands
        + " then "
        + label(branch.then())
        + " else "
        + label(branch.otherwise());
  }

  private static String choose(Exit.Switch choice, String operands) {
    StringBuilder text = new StringBuilder("switch" + operands + " from " + choice.first() + ":");
    for (Block target : choice.targets()) {
      text.append(' ').append(label(target));
    }
    return text.append(" else ").append(label(choice.fallback())).toString();
  }

  private String call(Block block, Exit.Call call, String operands) {
    int function = call.callee().function();
    String callee =
        switch (call.callee().kind()) {
          case KNOWN -> name(function);
          case SUPPORT -> Support.program().functions().get(function).name();
          case CLOSURE -> "closure";
        };
    Block next = call.next();
    Block handler = call.handler();
    if (next == null) {
      return "tail call " + callee + operands;
    }
    CallSite site = block.callSite();
    String frame =
        ", label "
            + site.label()
            + ", "
            + site.bytes()
            + " bytes, values "
            + Arrays.toString(site.references());
    return "call "
        + callee
        + operands
        + " to "
        + label(next)
        + (handler == null ? "" : " handler " + label(handler))
        + frame;
  }

  private String list(List<? extends Operand> operands) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Operand operand : operands) {
      text.add(operand(operand));
    }
    return text.toString();
  }

  private String operand(Operand operand) {
    if (operand instanceof Local local) {
      return lower(local.rep()).substring(0, 1) + local.slot();
    }
    if (operand instanceof Operand.Code code) {
      return "&" + name(code.function());
    }
    long bits = program.bits(operand);
    return operand.rep() == Rep.FLOAT ? Double.toString(Double.longBitsToDouble(bits)) : "#" + bits;
  }
}
