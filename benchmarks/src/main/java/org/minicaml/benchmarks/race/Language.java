package org.minicaml.benchmarks.race;

import org.minicaml.benchmarks.Resources;

/** A language that workloads are written in. */
enum Language {
  OCAML("ocaml", "ml"),
  GROOVY("groovy", "groovy"),
  JAVASCRIPT("js", "js"),
  LUA("lua", "lua"),
  SCHEME("scheme", "scm");

  private final String folder;
  final String extension;

  Language(String folder, String extension) {
    this.folder = folder;
    this.extension = extension;
  }

  boolean has(String workload) {
    return Resources.exists(pathOf(workload));
  }

  String source(String workload) {
    return Resources.read(pathOf(workload));
  }

  /** Returns the workload as a program that answers each line that holds an n with a checksum. */
  String program(String workload) {
    return source(workload) + Resources.read("harness/harness." + extension);
  }

  private String pathOf(String workload) {
    return "workloads/" + folder + "/" + workload + "." + extension;
  }
}
