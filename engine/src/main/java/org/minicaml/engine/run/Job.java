package org.minicaml.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.MiniCamlException;
import org.minicaml.compiler.source.Span;

/** What an evaluation does: it calls one closure, and makes something of the result. */
public interface Job {
  /** What {@link #prepare} returns when the value that it pushed is the result. */
  int NO_CALL = -1;

  /** What an evaluation gives when a definition was replaced before it could start. */
  Object STALE = new Object();

  /** Returns the store that has the job's slots, and will have its definitions. */
  @Nullable Store store();

  /** Returns the values that it reads. */
  List<Slot> slots();

  /** Returns whether it must hold its store even if it reads only constants. */
  boolean isExclusive();

  /** Returns whether the definitions that it was compiled against still stand. */
  boolean isCurrent();

  /** Returns the place to blame when no other is known. */
  Span span();

  /** Returns how much of the evaluation's time went into compiling it. */
  default long nanosSpent() {
    return 0;
  }

  /** Pushes a closure and its arguments, and returns the number of arguments. */
  int prepare(Session session) throws MiniCamlException;

  @Nullable Object finish(Session session, long result);

  /** Returns whether {@code exit 0} is a way to succeed, with null as the result. */
  boolean mayExit();

  /** Returns whether the meters count it as an evaluation. */
  boolean isMetered();
}
