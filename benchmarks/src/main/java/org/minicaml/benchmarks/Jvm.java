package org.minicaml.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for more JVMs like this one. */
public final class Jvm {
  public static final String CLASS_PATH = System.getProperty("java.class.path");
  public static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";

  private Jvm() {}

  public static List<String> command(
      String classPath, List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
