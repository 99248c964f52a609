package org.minicaml.runtime.machine;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.runtime.heap.Heap;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Cell;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Site;
import org.minicaml.runtime.program.Support;

/** Reads the script's call stack from the labels of its frames, innermost call first. */
final class CallStack {
  private static final int MAX_SITES = 64;

  /** Only this many of the library's sites are kept, so that a deep one hides no script's. */
  private static final int MAX_LIBRARY_SITES = 32;

  /** The search for a script's site under the library's ends after about ten milliseconds. */
  private static final int MAX_WORK = 4 << 20;

  private static final int WORK_PER_SITE = 4;

  private final List<Site> sites = new ArrayList<>();
  private int librarySites;
  private boolean inScript;

  private CallStack() {}

  static List<Site> at(Heap heap, Site innermost) {
    return new CallStack().read(heap, innermost, heap.fp);
  }

  /** Unwinding writes nothing, so the frames that an exception left are still there. */
  static List<Site> ofLastRaise(Heap heap) {
    long raise = heap.cell(Cell.RAISE);
    CallSite origin = siteOf(heap, (int) (raise >>> 32));
    return new CallStack().read(heap, origin.site(), (int) raise);
  }

  private List<Site> read(Heap heap, Site innermost, int start) {
    add(innermost);
    int label = Support.HALT;
    CallSite caller = CallSite.HALT;
    int shown = -1;
    int work = 0;
    for (int fp = start; fp > 0 && fp < heap.bottom(); fp += caller.bytes()) {
      // In a deep recursion, one frame that added nothing is followed by many.
      boolean silent = heap.memory().getInt(fp) == label && sites.size() == shown;
      work += silent ? 1 : WORK_PER_SITE;
      if (work > MAX_WORK || sites.size() == MAX_SITES) {
        break;
      }
      if (!silent) {
        label = heap.memory().getInt(fp);
        caller = siteOf(heap, label);
        shown = sites.size();
        add(caller.site());
      }
    }
    return sites;
  }

  /** A stack is also read after a fault, so a label that makes no sense is passed over. */
  private static CallSite siteOf(Heap heap, int label) {
    Program program = label <= Support.HALT ? null : heap.linked().find(label);
    boolean valid = program != null && label - program.base() >= program.functions().size();
    return program != null && valid ? program.callSite(label) : CallSite.HALT;
  }

  /**
   * A tail call leaves no frame, so one that was inlined is left out too, unless it is the only
   * sign of where in the script the work is being done.
   */
  private void add(Site innermost) {
    for (Site site = innermost; site != null; site = site.inlinedAt()) {
      if (site.line() == 0 || (site.tail() && inScript) || sites.size() == MAX_SITES) {
        continue;
      }
      if (!site.library() || librarySites++ < MAX_LIBRARY_SITES) {
        sites.add(site.alone());
        inScript |= !site.library();
      }
    }
  }
}
