package org.minicaml.benchmarks.race;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.minicaml.benchmarks.Jvm;

/** An implementation of a language, and how to start a workload on it. */
enum Contestant {
  OCAMLOPT("ocamlopt", Language.OCAML, "ocamlopt"),
  AUTO("MiniCaml", Language.OCAML),
  NATIVE("MiniCaml native", Language.OCAML),
  MACHINE("MiniCaml machine", Language.OCAML),
  GROOVY("Groovy static", Language.GROOVY),
  NODE("Node", Language.JAVASCRIPT, "node"),
  NASHORN("Nashorn", Language.JAVASCRIPT),
  LUAJIT("LuaJIT", Language.LUA, "luajit"),
  BYTECODE("OCaml bytecode", Language.OCAML, "ocamlc"),
  RHINO("Rhino", Language.JAVASCRIPT),
  LUAJ("LuaJ", Language.LUA),
  GUILE("Guile", Language.SCHEME, "guile");

  private static final String IN_JVM = "";

  final String title;
  final Language language;
  final String command;

  Contestant(String title, Language language) {
    this(title, language, IN_JVM);
  }

  Contestant(String title, Language language, String command) {
    this.title = title;
    this.language = language;
    this.command = command;
  }

  boolean isMiniCaml() {
    return this == AUTO || this == NATIVE || this == MACHINE;
  }

  boolean isInstalled() {
    return command.equals(IN_JVM)
        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
  }

  boolean canRun(Workload workload) {
    return language.has(workload.name())
        && switch (workload.suite()) {
          case CORE, MORE -> true;
          case CONTROL -> isMiniCaml() || this == GUILE;
          case HOST -> command.equals(IN_JVM);
        };
  }

  /** Compiles the workload in a folder, if it has to, and returns the command that serves it. */
  List<String> prepare(Workload workload, Path folder) throws IOException, InterruptedException {
    if (command.equals(IN_JVM)) {
      return Jvm.command(
          Jvm.CLASS_PATH, List.of(Jvm.NATIVE_ACCESS), Worker.class, name(), workload.name());
    }
    Path source = folder.resolve("workload." + language.extension);
    Files.writeString(source, language.program(workload.name()));
    if (language != Language.OCAML) {
      return List.of(command, source.toString());
    }
    String executable = folder.resolve(command + ".exe").toString();
    Process compiler =
        new ProcessBuilder(command, source.toString(), "-o", executable).inheritIO().start();
    if (compiler.waitFor() != 0) {
      throw new IOException(command + " refused " + workload.name());
    }
    return List.of(executable);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
