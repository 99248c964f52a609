package org.minicaml.compiler.regex;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.minicaml.runtime.builtin.Builtin;
import org.minicaml.runtime.builtin.BuiltinCall;
import org.minicaml.runtime.builtin.Builtins;
import org.minicaml.runtime.data.Results;
import org.minicaml.runtime.heap.Values;
import org.minicaml.runtime.program.Layout;

/**
 * Regular expressions, by RE2/J.
 *
 * <p>A {@code program} is a pair of a handle to the {@link Pattern} and a string of ballast. The
 * ballast is as large as what the pattern holds on the Java heap, so that the memory limit counts
 * it.
 */
public enum RegexBuiltin implements Builtins.Member {
  /** {@code string -> int -> (program, string) result}, from UTF-8 and RE2/J's flags. */
  COMPILE,
  /** {@code program -> int}. */
  GROUP_COUNT,
  /** {@code program -> string -> int}: the number of the group of that name, or -1. */
  GROUP_NUMBER,
  /** {@code program -> string -> bool option}: whether all of it matches; None unless UTF-8. */
  MATCHES,
  /**
   * {@code program -> string -> int -> int -> int array list option}: at most so many matches, the
   * last first; None unless UTF-8. Each has the start and end, or -1, of groups 0 to that number.
   */
  SEARCH;

  private static final String FAMILY = "regex_";
  private static final int MAX_PATTERN_BYTES = 4000;

  /** RE2/J's compiler may recurse once for each unit of size. Any thread has room for this many. */
  private static final int SHALLOW_SIZE = 300;

  private static final int CALL_FUEL = 200;
  private static final int COMPILE_FUEL_PER_UNIT = 1000;
  private static final int FUEL_PER_INSTRUCTION = 4;
  private static final int BYTES_PER_UNIT = 200;

  /**
   * Returns the builtin that an {@code external} declaration names, such as {@code regex_search}.
   */
  public static Builtin named(String name) {
    RegexBuiltin member = valueOf(name.substring(FAMILY.length()).toUpperCase(Locale.ROOT));
    return new Builtin(name, member.pure(), member);
  }

  @Override
  public long run(BuiltinCall call) {
    call.charge(CALL_FUEL);
    return switch (this) {
      case COMPILE -> compile(call);
      case GROUP_COUNT -> Layout.ofInt(pattern(call).groupCount());
      case GROUP_NUMBER -> groupNumber(call);
      case MATCHES -> matches(call);
      case SEARCH -> search(call);
    };
  }

  private static long compile(BuiltinCall call) {
    Values values = call.values();
    if (values.length(call.argument(0)) > MAX_PATTERN_BYTES) {
      return Results.error(
          values, "it is longer than the limit of " + MAX_PATTERN_BYTES + " bytes");
    }
    MeteredText text = MeteredText.decode(call, 0, 0);
    if (text == null) {
      return Results.error(values, "it is not valid UTF-8");
    }
    String source = text.toString();
    int flags = (int) Layout.toInt(call.argument(1));
    call.charge((long) COMPILE_FUEL_PER_UNIT * source.length());
    try {
      int size = PatternSize.of(source, (flags & Pattern.CASE_INSENSITIVE) != 0);
      call.charge((long) COMPILE_FUEL_PER_UNIT * size);
      Pattern pattern =
          size <= SHALLOW_SIZE ? Pattern.compile(source, flags) : compileDeep(source, flags);
      return Results.ok(values, program(values, pattern, size));
    } catch (PatternSyntaxException refusal) {
      return Results.error(values, refusal.getDescription());
    }
  }

  /** Compiles on a stack of its own. The size limit keeps the wait to some milliseconds. */
  private static Pattern compileDeep(String source, int flags) {
    return DeepStack.run(() -> Pattern.compile(source, flags));
  }

  private static long program(Values values, Pattern pattern, int size) {
    // The matcher keeps up to two threads for each instruction, each with two ints for each group.
    int threadBytes = 4 * Integer.BYTES * (pattern.groupCount() + 1);
    int weight = (size + pattern.pattern().length() / 8 + 8) * (BYTES_PER_UNIT + threadBytes);
    int ballast = values.push(values.newBytes(Layout.STRING, new byte[weight], false));
    long program = Results.block(values, 0, values.newHandle(pattern), values.root(ballast));
    values.popTo(ballast);
    return program;
  }

  private static Pattern pattern(BuiltinCall call) {
    Values values = call.values();
    return (Pattern) values.handle(values.field(call.argument(0), 0));
  }

  private static long groupNumber(BuiltinCall call) {
    int length = Math.min(call.values().length(call.argument(1)), MAX_PATTERN_BYTES);
    call.charge(length);
    byte[] name = call.values().bytes(call.argument(1), 0, length);
    return Layout.ofInt(
        pattern(call).namedGroups().getOrDefault(new String(name, StandardCharsets.UTF_8), -1));
  }

  /** At each character the matcher may run every instruction, and copy the groups for each. */
  private static int fuelPerCharacter(Pattern pattern) {
    return pattern.programSize() * (FUEL_PER_INSTRUCTION + pattern.groupCount() / 8);
  }

  private static long matches(BuiltinCall call) {
    Pattern pattern = pattern(call);
    MeteredText text = MeteredText.decode(call, 1, fuelPerCharacter(pattern));
    if (text == null) {
      return Results.NONE;
    }
    call.charge(fuelPerCharacter(pattern));
    boolean matches = text.match(pattern.matcher(text)::matches);
    return Results.some(call.values(), Layout.ofBoolean(matches));
  }

  private static long search(BuiltinCall call) {
    Values values = call.values();
    Pattern pattern = pattern(call);
    MeteredText text = MeteredText.decode(call, 1, fuelPerCharacter(pattern));
    if (text == null) {
      return Results.NONE;
    }
    Matcher matcher = pattern.matcher(text);
    int lastGroup = (int) Layout.toInt(call.argument(3));
    int found = values.push(Layout.UNIT);
    int from = 0;
    for (long left = Layout.toInt(call.argument(2)); left > 0 && from <= text.length(); left--) {
      call.charge(CALL_FUEL + fuelPerCharacter(pattern));
      if (!find(matcher, from, lastGroup, text)) {
        break;
      }
      long bounds = Results.block(values, 0, bounds(matcher, lastGroup, text));
      values.setRoot(found, Results.block(values, 0, bounds, values.root(found)));
      from = matcher.end() > matcher.start() ? matcher.end() : text.after(matcher.end());
    }
    long matches = values.root(found);
    values.popTo(found);
    return Results.some(values, matches);
  }

  private static boolean find(Matcher matcher, int from, int lastGroup, MeteredText text) {
    return text.match(
        () -> {
          boolean found = matcher.find(from);
          if (found) {
            // Asking for a group runs the matcher once more, to find them all.
            var unused = matcher.start(lastGroup);
          }
          return found;
        });
  }

  private static long[] bounds(Matcher matcher, int lastGroup, MeteredText text) {
    long[] bounds = new long[2 * (lastGroup + 1)];
    for (int group = 0; group <= lastGroup; group++) {
      boolean tookPart = matcher.start(group) >= 0;
      bounds[2 * group] = Layout.ofInt(tookPart ? text.byteOffset(matcher.start(group)) : -1);
      bounds[2 * group + 1] = Layout.ofInt(tookPart ? text.byteOffset(matcher.end(group)) : -1);
    }
    return bounds;
  }
}
