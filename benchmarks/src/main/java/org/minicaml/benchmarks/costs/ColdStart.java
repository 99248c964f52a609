package org.minicaml.benchmarks.costs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.minicaml.benchmarks.Jvm;

/** The time in a new JVM from {@code new ScriptEngineManager()} to the rule's first result. */
public final class ColdStart {
  /** What an application that depends on MiniCaml alone has on its class path. */
  private static final String MINICAML_JARS =
      "(minicaml|caffeine|micrometer|HdrHistogram|LatencyUtils|re2j|jspecify)-.*";

  private ColdStart() {}

  /** Takes the name of an engine, and prints nanoseconds. */
  public static void main(String[] arguments) throws ScriptException {
    Engine engine = Engine.valueOf(arguments[0]);
    String rule = engine.rule();
    SimpleBindings inputs = Order.SAMPLE.fill(new SimpleBindings());
    long start = System.nanoTime();
    Object result = engine.create().eval(rule, inputs);
    long nanos = System.nanoTime() - start;
    Order.SAMPLE.check(result);
    System.out.println(nanos);
  }

  static long measure(Engine engine) throws IOException, InterruptedException {
    List<String> command =
        Jvm.command(classPath(engine), List.of(), ColdStart.class, engine.name());
    Process jvm =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String printed = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    if (jvm.waitFor() != 0) {
      throw new IOException("the cold start of " + engine + " failed");
    }
    return Long.parseLong(printed.strip());
  }

  /** A manager loads every engine that it can find, so each is measured without the others. */
  private static String classPath(Engine engine) {
    return Stream.of(Jvm.CLASS_PATH.split(File.pathSeparator))
        .filter(entry -> isNeeded(entry.replace(File.separatorChar, '/'), engine))
        .collect(joining(File.pathSeparator));
  }

  private static boolean isNeeded(String entry, Engine engine) {
    String name = entry.substring(entry.lastIndexOf('/') + 1);
    if (entry.contains("/benchmarks/")) {
      return true;
    }
    return engine == Engine.MINICAML
        ? !name.endsWith(".jar") || name.matches(MINICAML_JARS)
        : name.startsWith(engine.name().toLowerCase(Locale.ROOT));
  }
}
