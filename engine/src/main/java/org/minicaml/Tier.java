package org.minicaml;

/** How scripts run. Every tier gives the same results and charges the same fuel. */
public enum Tier {
  /** Compiles what is hot to native code. Where that cannot run, logs why and uses the machine. */
  AUTO,
  /** Interprets everything, and never loads the native library. */
  MACHINE,
  /** Compiles everything to native code before it runs, and fails if it cannot. */
  NATIVE
}
