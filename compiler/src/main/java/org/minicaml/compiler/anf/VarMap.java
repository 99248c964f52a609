package org.minicaml.compiler.anf;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table over the variables of a whole program, indexed by their numbers. Variables that are near
 * in the program are near in the table, so a pass stays in the processor's cache, which a large
 * hash table does not. It takes room for every number, so it does not suit a single function.
 */
public final class VarMap<T> {
  /** Pages are made on demand, since most numbers belong to earlier versions of the program. */
  private static final int PAGE_BITS = 6;

  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private @Nullable Object[] @Nullable [] pages = new Object[2][];

  @SuppressWarnings("unchecked") // Only put stores into the pages.
  public @Nullable T get(@Nullable Atom atom) {
    if (!(atom instanceof Var variable) || variable.id >> PAGE_BITS >= pages.length) {
      return null;
    }
    @Nullable Object[] page = pages[variable.id >> PAGE_BITS];
    return page == null ? null : (T) page[variable.id & (PAGE_SIZE - 1)];
  }

  public T getOrDefault(Atom atom, T otherwise) {
    T value = get(atom);
    return value == null ? otherwise : value;
  }

  /** Returns the value of a variable that must have one. */
  public T require(Atom atom) {
    return Objects.requireNonNull(get(atom));
  }

  public boolean containsKey(@Nullable Atom atom) {
    return get(atom) != null;
  }

  public void put(Var variable, T value) {
    int number = variable.id >> PAGE_BITS;
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(number + 1, 2 * pages.length));
    }
    @Nullable Object[] page = pages[number];
    if (page == null) {
      page = new Object[PAGE_SIZE];
      pages[number] = page;
    }
    page[variable.id & (PAGE_SIZE - 1)] = value;
  }
}
