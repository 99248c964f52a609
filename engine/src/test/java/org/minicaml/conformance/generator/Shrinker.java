package org.minicaml.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Makes a program smaller for as long as it keeps showing a fault. Scope is not tracked: a change
 * that unbinds a name does not compile, so it does not show the fault.
 */
public final class Shrinker {
  private static final int MOST_HOISTS = 6;

  private final Predicate<String> showsFault;

  private Shrinker(Predicate<String> showsFault) {
    this.showsFault = showsFault;
  }

  public static String shrink(Code program, Predicate<String> showsFault) {
    Shrinker shrinker = new Shrinker(showsFault);
    Code smaller = program;
    int before;
    do {
      before = smaller.toString().length();
      smaller = shrinker.shrinkChildren(smaller, whole -> whole);
    } while (smaller.toString().length() < before);
    return smaller.toString();
  }

  /** {@code plug} puts a replacement for the code into the whole program. */
  private Code shrinkCode(Code code, boolean optional, UnaryOperator<Code> plug) {
    int length = code.toString().length();
    for (Code candidate : replacements(code, optional)) {
      if (candidate.toString().length() < length
          && showsFault.test(plug.apply(candidate).toString())) {
        return shrinkCode(candidate, false, plug);
      }
    }
    return shrinkChildren(code, plug);
  }

  /** Goes backwards, since dropping a use frees what was defined before it. */
  private Code shrinkChildren(Code code, UnaryOperator<Code> plug) {
    boolean sequence = code.template().chars().allMatch(c -> c == '$');
    Code current = code;
    for (int i = code.children().size() - 1; i >= 0; i--) {
      Code parent = current;
      int index = i;
      UnaryOperator<Code> inner = child -> plug.apply(parent.withChild(index, child));
      current = parent.withChild(i, shrinkCode(parent.children().get(i), sequence, inner));
    }
    return current;
  }

  private static List<Code> replacements(Code code, boolean optional) {
    List<Code> found = new ArrayList<>();
    Type type = code.type();
    if (type != null) {
      found.add(Literals.simplest(type));
      addParts(code, type, found);
    } else if (optional) {
      found.add(Code.NOTHING);
    }
    return found;
  }

  private static void addParts(Code code, Type type, List<Code> found) {
    for (Code child : code.children()) {
      if (type.equals(child.type()) && found.size() <= MOST_HOISTS) {
        found.add(child);
      }
      addParts(child, type, found);
    }
  }
}
