package org.minicaml.conformance.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.minicaml.conformance.generator.Scope.Name;
import org.minicaml.conformance.generator.Type.Kind;

/**
 * Makes a program: a prelude, some types, and then definitions mixed with expressions whose values
 * are printed. Nearly all programs end; one that ties a knot through a reference may not.
 */
public final class ProgramGenerator {
  private static final List<String> PRELUDE = readPrelude();
  private static final List<Type> BASES =
      List.of(Type.BOOL, Type.CHAR, Type.STRING, Type.FLOAT, Type.INT32, Type.INT64, Type.UNIT);
  private static final List<Kind> CONTAINERS =
      List.of(Kind.LIST, Kind.LIST, Kind.OPTION, Kind.ARRAY, Kind.ARRAY, Kind.REF, Kind.LAZY);

  private final Choices choices;
  private final Expressions grow;
  private final List<Code> items = new ArrayList<>();
  private Scope scope = Scope.EMPTY;

  private ProgramGenerator(long seed) {
    choices = new Choices(seed);
    grow = new Expressions(choices);
    new FunctionalForms(grow, choices).register();
    new ImperativeForms(grow, choices).register();
  }

  /**
   * Returns the program of a seed. Without {@code control} it is also an OCaml program.
   *
   * @param mostItems bounds the definitions and expressions of all but one program in a hundred
   */
  public static Code generate(long seed, boolean control, int mostItems) {
    return new ProgramGenerator(seed).program(control, mostItems);
  }

  private Code program(boolean control, int mostItems) {
    PRELUDE.forEach(line -> add("$", line));
    for (int count = choices.between(2, 7); count > 0; count--) {
      choices.offer(newType());
    }
    if (control) {
      new ControlForms(grow, choices).register();
      scope = scope.answering(choices.dataType());
      Type continuation = choices.type().to(Objects.requireNonNull(scope.answer()));
      define(continuation.in(Kind.REF), Literals.simplest(continuation.in(Kind.REF)));
    }
    int most = choices.oneIn(100) ? 25 * mostItems : mostItems;
    for (int count = choices.between(1, most); count > 0; count--) {
      addItem();
    }
    for (Name name : scope.names()) {
      observe(name.type(), name.use());
    }
    return Code.join("", items);
  }

  private void add(String template, Object... parts) {
    items.add(Code.text(template + "\n", parts));
  }

  private Type newType() {
    return switch (choices.between(0, 9)) {
      case 0, 1 -> choices.oneOf(BASES);
      case 2, 3, 4 -> choices.type().in(choices.oneOf(CONTAINERS));
      case 5 -> Type.tuple(choices.several(2, 3, choices::type));
      case 6 -> Type.function(choices.several(1, 3, choices::type), choices.type());
      case 7 -> newRecord();
      default -> newVariant();
    };
  }

  private Type newRecord() {
    boolean flat = choices.oneIn(3);
    List<Type> fields = choices.several(1, 4, () -> flat ? Type.FLOAT : choices.type());
    Type type = new Type(Kind.RECORD, fields, choices.fresh("t"));
    add("$", Printers.declareRecord(type));
    return type;
  }

  private Type newVariant() {
    List<Type> constructors = new ArrayList<>();
    constructors.add(Type.tuple(choices.several(0, 1, choices::type)));
    constructors.addAll(choices.several(1, 5, this::constructorArguments));
    Kind kind = choices.oneIn(4) ? Kind.POLYMORPHIC_VARIANT : Kind.VARIANT;
    Type type = new Type(kind, constructors, choices.fresh("t"));
    add("$", Printers.declareVariant(type));
    return type;
  }

  private Type constructorArguments() {
    return Type.tuple(choices.several(0, 2, () -> choices.oneIn(4) ? Type.SELF : choices.type()));
  }

  private void addItem() {
    int usual = choices.oneIn(4) ? 90 : 35;
    int size = choices.between(5, choices.oneIn(200) ? 1500 : usual);
    switch (choices.between(0, 7)) {
      case 0, 1, 2 -> {
        Type type = Type.function(choices.types(), choices.type());
        define(type, grow.construct(type, scope, size));
      }
      case 3 -> {
        Type data = choices.dataType();
        Type type = choices.oneIn(2) ? data.in(Kind.REF) : data;
        Code value = grow.of(type, scope.answering(null), size / 2);
        define(type, Code.of(type, "try $ with _ -> $", value, Literals.simplest(type)));
      }
      case 4 -> defineFunctor(size);
      default -> {
        Type type = choices.type();
        observe(type, grow.of(type, scope, size));
      }
    }
  }

  private void define(Type type, Code value) {
    Name name = choices.variable(type);
    add("let $ : $ = $", name, type, value);
    scope = scope.with(name);
  }

  private void defineFunctor(int size) {
    String functor = choices.fresh("Make");
    Type given = choices.type().to(choices.type());
    Type made = Type.function(choices.types(), choices.type());
    Code body = grow.construct(made, scope.with(new Name("Given.f", given)), size);
    String template = "module $ (Given : sig val f : $ end) = struct let f : $ = $ end";
    add(template, functor, given, made, body);
    for (String module : choices.several(1, 2, () -> choices.fresh("M"))) {
      Code argument = grow.construct(given, scope, size / 3);
      add("module $ = $ (struct let g = 0 let f = $ end)", module, functor, argument);
      scope = scope.with(new Name(module + ".f", made));
    }
  }

  private void observe(Type type, Code value) {
    Code shown = Code.of(Type.UNIT, "$ $", Printers.of(type), value);
    Type answer = scope.answer();
    if (answer != null) {
      Code last = grow.of(answer, scope, 1);
      String template = "$ (reset (fun () -> $; ($ : $)))";
      shown = Code.of(Type.UNIT, template, Printers.of(answer), shown, last, answer);
    }
    add("let () = report (fun () -> $)", shown);
  }

  /** Splits the prelude into definitions, so that the shrinker can drop each. */
  private static List<String> readPrelude() {
    try (InputStream in = ProgramGenerator.class.getResourceAsStream("/generator/prelude.ml")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return List.of(text.strip().split("\n(?! )", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
