package org.minicaml.runtime.heap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minicaml.runtime.program.CallSite;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

/**
 * The programs whose labels can occur in one heap, each with its table of constants there. A major
 * collection drops those that no closure or frame leads into.
 */
public final class Linked {
  private Program[] programs = new Program[2];
  private long[] tables = new long[2];
  private int count;
  private int recent;

  Linked copy() {
    Linked copy = new Linked();
    copy.programs = Arrays.copyOf(programs, count + 1);
    copy.tables = Arrays.copyOf(tables, count + 1);
    copy.count = count;
    return copy;
  }

  int count() {
    return count;
  }

  Program get(int index) {
    return programs[index];
  }

  long tableAt(int index) {
    return tables[index];
  }

  void setTable(int index, long table) {
    tables[index] = table;
  }

  /** Returns the place of the program that owns a label, or -1. */
  int indexOf(int label) {
    if (recent < count && programs[recent].owns(label)) {
      return recent;
    }
    int index = countUpTo(label) - 1;
    if (index < 0 || !programs[index].owns(label)) {
      return -1;
    }
    recent = index;
    return index;
  }

  /** Returns how many programs start at or before a label. They are kept in that order. */
  private int countUpTo(int label) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (programs[middle].base() <= label) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void add(Program program, long table) {
    if (count == programs.length) {
      programs = Arrays.copyOf(programs, 2 * count);
      tables = Arrays.copyOf(tables, 2 * count);
    }
    int index = countUpTo(program.base());
    System.arraycopy(programs, index, programs, index + 1, count - index);
    System.arraycopy(tables, index, tables, index + 1, count - index);
    programs[index] = program;
    tables[index] = table;
    count++;
  }

  void retain(boolean[] keep) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (keep[i]) {
        programs[kept] = programs[i];
        tables[kept++] = tables[i];
      }
    }
    Arrays.fill(programs, kept, count, null);
    count = kept;
  }

  public @Nullable Program find(int label) {
    int index = indexOf(label);
    if (index >= 0) {
      return programs[index];
    }
    return Support.program().owns(label) ? Support.program() : null;
  }

  public Program owner(int label) {
    Program program = find(label);
    if (program == null) {
      throw new IllegalStateException("no program has label " + label);
    }
    return program;
  }

  /** Returns the reference to a program's constants, or 0 if it has none here. */
  public long table(Program program) {
    int index = indexOf(program.base());
    return index < 0 ? 0 : tables[index];
  }

  public CallSite callSite(int label) {
    return label == Support.HALT ? CallSite.HALT : owner(label).callSite(label);
  }
}
