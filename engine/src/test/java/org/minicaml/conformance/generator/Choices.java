package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The random decisions and the fresh names of one program. */
final class Choices {
  private final SplittableRandom random;

  /** A program keeps to a few types, so that a variable of the wanted one is often at hand. */
  private final List<Type> palette =
      new ArrayList<>(List.of(Type.INT, Type.INT, Type.INT, Type.FLOAT));

  private int names;

  Choices(long seed) {
    random = new SplittableRandom(seed);
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  long anyLong() {
    return random.nextLong();
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  <T> T oneOf(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  String oneOf(String... options) {
    return oneOf(List.of(options));
  }

  /** Favours the end of the list, where the nearest variables are. */
  <T> T recentOf(List<T> options) {
    return options.get(Math.max(random.nextInt(options.size()), random.nextInt(options.size())));
  }

  <T> List<T> several(int least, int most, Supplier<T> next) {
    List<T> items = new ArrayList<>();
    for (int count = between(least, most); count > 0; count--) {
      items.add(next.get());
    }
    return items;
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> order = new ArrayList<>();
    for (T item : items) {
      order.add(between(0, order.size()), item);
    }
    return order;
  }

  String fresh(String prefix) {
    return prefix + ++names;
  }

  Scope.Name variable(Type type) {
    return new Scope.Name(fresh(type.kind() == Type.Kind.FUNCTION ? "f" : "x"), type);
  }

  void offer(Type type) {
    palette.add(type);
  }

  Type type() {
    return oneOf(palette);
  }

  Type dataType() {
    return oneOf(palette.stream().filter(Type::isData).toList());
  }

  /** Returns a few types or, now and then, more than there are registers for. */
  List<Type> types() {
    return several(1, oneIn(6) ? 12 : 3, this::type);
  }
}
