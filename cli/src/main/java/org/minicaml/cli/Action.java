package org.minicaml.cli;

import org.minicaml.MiniCamlException;

/** A command whose flags have been filled in. */
interface Action {
  /** Does the work and returns the exit status. */
  int perform() throws MiniCamlException;
}
