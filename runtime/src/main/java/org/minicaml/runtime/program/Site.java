package org.minicaml.runtime.program;

import org.jspecify.annotations.Nullable;

/**
 * A place in source text, kept for run-time errors and profiles.
 *
 * @param line counted from 1
 * @param column counted from 1
 * @param function the name of the enclosing definition
 * @param library whether the place is in the library rather than in a script
 * @param tail whether the place is a call that the source makes in tail position
 * @param inlinedAt the call that was replaced by the code around this place, if any
 */
public record Site(
    String file,
    int line,
    int column,
    String function,
    boolean library,
    boolean tail,
    @Nullable Site inlinedAt) {

  /** The place of code that no source text stands for. Call stacks leave it out. */
  public static final Site NONE = new Site("", 0, 0, "", true);

  public Site(String file, int line, int column, String function, boolean library) {
    this(file, line, column, function, library, false, null);
  }

  public Site asTailCall() {
    return new Site(file, line, column, function, library, true, inlinedAt);
  }

  /** Returns this place without the calls that it was inlined into. */
  public Site alone() {
    return new Site(file, line, column, function, library, tail, null);
  }

  /** Returns this place as seen after its function is inlined at {@code call}. */
  public Site inlinedInto(Site call) {
    Site caller = inlinedAt == null ? call : inlinedAt.inlinedInto(call);
    return new Site(file, line, column, function, library, tail, caller);
  }
}
