package org.minicaml.compiler.passes;

import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.Site;

/** Keeps call stacks true when a function's body takes the place of a call. */
final class Sites {
  /** A longer chain of inlined calls loses its outer ones, as a deep stack does. */
  private static final int MAX_CHAIN = 24;

  private Sites() {}

  /** Returns a site as it is once its function is inlined at {@code call}, if it is. */
  static Site inlined(Site site, @Nullable Site call) {
    if (call == null || call.line() == 0) {
      return site;
    }
    if (site.line() == 0) {
      return call;
    }
    return length(site) + length(call) > MAX_CHAIN ? shortened(site, call) : site.inlinedInto(call);
  }

  private static Site shortened(Site site, Site call) {
    if (length(site) >= MAX_CHAIN) {
      return site;
    }
    return site.inlinedInto(call.alone());
  }

  private static int length(Site site) {
    int length = 0;
    for (Site link = site; link != null; link = link.inlinedAt()) {
      length++;
    }
    return length;
  }
}
