package org.minicaml.runtime.heap;

import java.nio.ByteBuffer;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Layout;

/** Visits the words that hold values, in objects that lie one after another or in frames. */
abstract class ReferenceWalk {
  private static final int WORDS_PER_POLL = 1 << 15;

  final ByteBuffer memory;
  private final Linked linked;
  private final Runnable poll;
  private int visited;

  ReferenceWalk(Heap heap, Runnable poll) {
    this.poll = poll;
    this.memory = heap.memory;
    this.linked = heap.linked;
  }

  /** Called for each object, before its fields. */
  abstract void object(int at, long header);

  /** Called for each word that holds a reference. */
  abstract void reference(int at, long value);

  final void objects(int start, int end) {
    for (int at = start; at < end; ) {
      long header = memory.getLong(at);
      int next = Math.toIntExact(at + Layout.size(header));
      pace();
      object(at, header);
      if (Layout.tag(header) == Layout.FRAMES) {
        frames(at + Layout.WORD, next);
      } else if (Layout.tag(header) < Layout.FIRST_RAW) {
        words(at + Layout.WORD, next);
      }
      at = next;
    }
  }

  final void frames(int start, int end) {
    for (int fp = start; fp < end; ) {
      CallSite site = linked.callSite(memory.getInt(fp));
      pace();
      fp += site.bytes();
      for (int slot : site.references()) {
        word(fp - slot * Layout.WORD);
      }
    }
  }

  final void words(int start, int end) {
    for (int at = start; at < end; at += Layout.WORD) {
      word(at);
    }
  }

  private void pace() {
    if (++visited % WORDS_PER_POLL == 0) {
      poll.run();
    }
  }

  final void word(int at) {
    pace();
    long value = memory.getLong(at);
    if (Layout.isReference(value)) {
      reference(at, value);
    }
  }
}
