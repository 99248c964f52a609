package org.minicaml.engine.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.shape.Shape;
import org.minicaml.engine.shape.Shape.Kind;
import org.minicaml.engine.shape.Shape.Part;

/**
 * How some number of Java arguments meets the parameters of a script's function. They go in order,
 * whatever the labels. No arguments are {@code ()}; several may fill one tuple; and optional
 * parameters are left out, from the last, when there are too few for all.
 *
 * @param parameters those that the call fills
 * @param sources for each, the index of its argument, or {@link #ABSENT} or {@link #ALL}
 */
public record Arguments(List<Part> parameters, int[] sources, Shape result) {
  private static final int ABSENT = -1;
  private static final int ALL = -2;

  /** Each call names its arguments, though only an error shows the names. */
  private static final String[] NAMES = new String[16];

  static {
    for (int position = 0; position < NAMES.length; position++) {
      NAMES[position] = "argument " + position;
    }
  }

  public static Arguments of(Shape function, int count) {
    int total = 0;
    int required = 0;
    for (Shape rest = function; rest.kind() == Kind.FUNCTION; rest = rest.result()) {
      total++;
      required += isOptional(rest) ? 0 : 1;
    }
    if (count > total) {
      return tupled(function, count, total);
    }
    List<Part> parameters = new ArrayList<>(total);
    int[] sources = new int[total];
    int spare = count - required;
    Shape rest = function;
    for (int taken = 0; taken < Math.max(count, 1) && rest.kind() == Kind.FUNCTION; ) {
      boolean omitted = isOptional(rest) && spare-- <= 0;
      if (count == 0 && !omitted && !takesUnit(rest)) {
        throw new ConversionException("needs arguments, since its type is " + function);
      }
      taken += omitted ? 0 : 1;
      sources[parameters.size()] = omitted || count == 0 ? ABSENT : taken - 1;
      parameters.add(new Part(name(taken), rest.first(), 0));
      rest = rest.result();
    }
    return new Arguments(parameters, Arrays.copyOf(sources, parameters.size()), rest);
  }

  private static Arguments tupled(Shape function, int count, int total) {
    Shape first = function.first();
    if (first.kind() != Kind.TUPLE || first.parts().size() != count) {
      throw new ConversionException(
          "takes " + total + (total == 1 ? " argument" : " arguments") + ", not " + count,
          "Its type is " + function + ".");
    }
    return new Arguments(List.of(new Part(name(1), first, 0)), new int[] {ALL}, function.result());
  }

  private static String name(int position) {
    return position < NAMES.length ? NAMES[position] : "argument " + position;
  }

  private static boolean takesUnit(Shape function) {
    return function.first().kind() == Kind.UNIT || function.first().kind() == Kind.VARIABLE;
  }

  private static boolean isOptional(Shape function) {
    String label = function.parts().get(0).name();
    return !label.isEmpty() && label.charAt(0) == '?';
  }

  /** Returns the type at which an argument goes in. */
  Shape given(int argument) {
    if (sources[0] == ALL) {
      return parameters.get(0).shape().parts().get(argument).shape();
    }
    int parameter = 0;
    while (sources[parameter] != argument) {
      parameter++;
    }
    return parameters.get(parameter).shape();
  }

  /** Returns a value for each of the {@link #parameters}. */
  public @Nullable Object[] arrange(@Nullable Object[] arguments) {
    @Nullable Object[] arranged = new Object[sources.length];
    for (int i = 0; i < sources.length; i++) {
      arranged[i] =
          sources[i] == ALL ? arguments : sources[i] == ABSENT ? null : arguments[sources[i]];
    }
    return arranged;
  }
}
