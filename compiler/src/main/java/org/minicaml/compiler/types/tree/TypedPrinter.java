package org.minicaml.compiler.types.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Printable;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypePrinter;

/** Prints a typed tree, a node on each line with its type, and its parts indented below it. */
public final class TypedPrinter {
  /** Deeper nodes are indented no further, which keeps the text linear in the tree. */
  private static final int MAX_INDENT = 40;

  /** A line of text, and the nodes that go below it. Absent parts are null, and are skipped. */
  private record Line(String text, List<? extends @Nullable Object> parts) {}

  private final StringBuilder out = new StringBuilder();
  private final Map<Ident, Integer> numbers = new HashMap<>();
  private final TypePrinter types = new TypePrinter();

  private TypedPrinter() {}

  /** Prints the steps of a script, and then its result if it has one. */
  public static String print(List<TypedStep> steps, @Nullable Typed result) {
    TypedPrinter printer = new TypedPrinter();
    printer.write(steps, 0);
    printer.write(result, 0);
    return printer.out.toString();
  }

  private void write(@Nullable Object node, int depth) {
    if (node instanceof List<?> nodes) {
      for (Object each : nodes) {
        write(each, depth);
      }
    } else if (node != null) {
      Line line = describe(node);
      out.append("  ".repeat(Math.min(depth, MAX_INDENT))).append(line.text()).append('\n');
      write(line.parts(), depth + 1);
    }
  }

  private static Line line(String text, @Nullable Object... parts) {
    return new Line(text, Arrays.asList(parts));
  }

  private Line typed(Line line, Type type) {
    return new Line(line.text() + " : " + types.print(type), line.parts());
  }

  private Line describe(Object node) {
    if (node instanceof Typed expression) {
      return typed(expression(expression), expression.type());
    }
    if (node instanceof TypedPattern pattern) {
      return typed(pattern(pattern), pattern.type());
    }
    if (node instanceof TypedStep step) {
      return step(step);
    }
    return node instanceof TypedModule module ? module(module) : clause(node);
  }

  private Line clause(Object node) {
    if (node instanceof Typed.Case branch) {
      return line("case", branch.pattern(), labelled("when", branch.guard()), branch.body());
    } else if (node instanceof Typed.Parameter parameter) {
      return line("parameter", parameter.pattern(), labelled("default", parameter.fallback()));
    } else if (node instanceof Typed.FieldValue field) {
      return line("field " + field.field(), field.value());
    } else if (node instanceof Typed.Branch branch) {
      return line("branch", branch.test(), branch.then());
    } else if (node instanceof TypedPattern.FieldPattern field) {
      return line("field " + field.field(), field.pattern());
    } else if (node instanceof TypedStep.Binding binding) {
      return line("binding", binding.pattern(), binding.value());
    } else if (node instanceof TypedStep.RecursiveBinding binding) {
      return line("binding " + name(binding.ident()), binding.value());
    } else if (node instanceof TypedModule.Export export) {
      return line("export " + export.member().name() + " = " + name(export.address()));
    }
    return (Line) node;
  }

  private static @Nullable Line labelled(String label, @Nullable Object part) {
    return part == null || List.of().equals(part) ? null : line(label, part);
  }

  private Line expression(Typed node) {
    return switch (node.kind()) {
      case VARIABLE -> line(name(((Typed.Variable) node).address()));
      case LITERAL, FORMAT -> line(Printable.line(node.span().text(), 60));
      case LET -> line("let", ((Typed.Let) node).steps(), ((Typed.Let) node).body());
      case FUN -> line("fun", ((Typed.Fun) node).parameters(), ((Typed.Fun) node).body());
      case FUNCTION -> line("function", ((Typed.Function) node).cases());
      case APPLY ->
          line("apply", ((Typed.Apply) node).function(), ((Typed.Apply) node).arguments());
      case MATCH -> match((Typed.Match) node);
      case TRY -> line("try", ((Typed.Try) node).body(), ((Typed.Try) node).handlers());
      case TUPLE -> line("tuple", ((Typed.Tuple) node).elements());
      case CONSTRUCT ->
          line(((Typed.Construct) node).constructor().name(), ((Typed.Construct) node).arguments());
      case VARIANT -> line("`" + ((Typed.Variant) node).tag(), ((Typed.Variant) node).argument());
      case LIST_OF ->
          line(
              "list",
              ((Typed.ListOf) node).elements(),
              labelled("tail", ((Typed.ListOf) node).tail()));
      case ARRAY_OF -> line("array", ((Typed.ArrayOf) node).elements());
      case RECORD_OF ->
          line(
              "record",
              labelled("base", ((Typed.RecordOf) node).base()),
              ((Typed.RecordOf) node).fields());
      case GET_FIELD ->
          line("get " + ((Typed.GetField) node).field(), ((Typed.GetField) node).record());
      case GET_INPUT_FIELD ->
          line("get " + ((Typed.GetInputField) node).name(), ((Typed.GetInputField) node).record());
      case SET_FIELD -> set((Typed.SetField) node);
      case IF ->
          line("if", ((Typed.If) node).branches(), labelled("else", ((Typed.If) node).otherwise()));
      case WHILE -> line("while", ((Typed.While) node).test(), ((Typed.While) node).body());
      case FOR -> loop((Typed.For) node);
      case ASSERT -> line("assert", ((Typed.Assert) node).test());
      case LAZY -> line("lazy", ((Typed.Lazy) node).body());
      case CONTROL -> line(((Typed.Control) node).shift() ? "shift" : "reset");
      case OMITTED -> line("omitted");
      case UNREACHABLE -> line("unreachable");
    };
  }

  private static Line match(Typed.Match match) {
    return line("match", match.scrutinee(), match.cases(), labelled("exception", match.handlers()));
  }

  private static Line set(Typed.SetField set) {
    return line("set " + set.field(), set.record(), set.value());
  }

  private Line loop(Typed.For loop) {
    return line(
        "for " + name(loop.counter()) + (loop.upward() ? " to" : " downto"),
        loop.first(),
        loop.last(),
        loop.body());
  }

  private Line pattern(TypedPattern node) {
    return switch (node.kind()) {
      case ANY -> line("_");
      case VARIABLE -> line(name(((TypedPattern.Variable) node).ident()));
      case ALIAS ->
          line(
              "as " + name(((TypedPattern.Alias) node).ident()),
              ((TypedPattern.Alias) node).pattern());
      case LITERAL, RANGE -> line(Printable.line(node.span().text(), 60));
      case TUPLE -> line("tuple", ((TypedPattern.Tuple) node).elements());
      case CONSTRUCT ->
          line(
              ((TypedPattern.Construct) node).constructor().name(),
              ((TypedPattern.Construct) node).arguments());
      case VARIANT ->
          line("`" + ((TypedPattern.Variant) node).tag(), ((TypedPattern.Variant) node).argument());
      case ARRAY_OF -> line("array", ((TypedPattern.ArrayOf) node).elements());
      case RECORD_OF -> line("record", ((TypedPattern.RecordOf) node).fields());
      case OR -> line("or", ((TypedPattern.Or) node).alternatives());
      case LAZY -> line("lazy", ((TypedPattern.Lazy) node).pattern());
    };
  }

  private Line step(TypedStep node) {
    return switch (node.kind()) {
      case VALUES -> line("values", ((TypedStep.Values) node).bindings());
      case RECURSIVE -> line("recursive values", ((TypedStep.Recursive) node).bindings());
      case STATEMENT -> line("statement", ((TypedStep.Statement) node).expression());
      case EXTERNAL -> line("external " + name(((TypedStep.External) node).ident()));
      case NEW_EXCEPTION -> line("exception " + name(((TypedStep.NewException) node).ident()));
      case MODULE ->
          line(
              "module " + name(((TypedStep.BindModule) node).ident()),
              ((TypedStep.BindModule) node).module());
    };
  }

  private Line module(TypedModule node) {
    return switch (node.kind()) {
      case PATH -> line(name(((TypedModule.Path) node).address()));
      case STRUCTURE ->
          line(
              "struct",
              ((TypedModule.Structure) node).steps(),
              ((TypedModule.Structure) node).exports());
      case FUNCTOR ->
          line(
              "functor " + name(((TypedModule.Functor) node).parameter()),
              ((TypedModule.Functor) node).body());
      case APPLY ->
          line(
              "apply", ((TypedModule.Apply) node).functor(), ((TypedModule.Apply) node).argument());
    };
  }

  private String name(Address address) {
    return switch (address.kind()) {
      case LOCAL -> name(((Address.Local) address).ident());
      case UNIT -> ((Address.Unit) address).name();
      case DOT -> name(((Address.Dot) address).module()) + "." + ((Address.Dot) address).name();
      case BUILT_IN -> ((Address.BuiltIn) address).exception().constructor();
    };
  }

  private String name(Ident ident) {
    numbers.putIfAbsent(ident, numbers.size() + 1);
    return ident.name() + "/" + numbers.get(ident);
  }
}
