package org.minicaml;

import java.io.Serializable;

/**
 * One call in a script's call stack.
 *
 * @param function the name of the enclosing definition
 * @param file the name of the script, or of a file of the library
 * @param line counted from 1
 * @param column counted from 1
 * @param library whether the place is in MiniCaml's library
 */
public record Frame(String function, String file, int line, int column, boolean library)
    implements Serializable {

  /** Returns {@code function (file:line:column)}. */
  @Override
  public String toString() {
    return function + " (" + file + ":" + line + ":" + column + ")";
  }
}
