package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minicaml.MiniCaml;
import org.minicaml.engine.run.Tiers;

/** Starts the engine in the ways that applications do. */
class LoadingTest {
  private static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";
  private static final String HOT_SCRIPT =
      "let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2);; fib 27";

  @TempDir Path folder;

  /** The application. With an argument, it only lists the factories. */
  public static final class Application {
    private Application() {}

    public static void main(String[] arguments) throws ScriptException {
      ScriptEngineManager manager = new ScriptEngineManager();
      for (ScriptEngineFactory factory : manager.getEngineFactories()) {
        System.out.println(factory.getNames() + " " + factory.getParameter("THREADING"));
      }
      if (arguments.length == 0) {
        System.out.println(manager.getEngineByName("minicaml").eval(HOT_SCRIPT));
      }
    }
  }

  private static String application(String classPath, String... options) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(options));
    String path = classPath + File.pathSeparator + Jvms.locate(Application.class);
    arguments.addAll(List.of("-cp", path, Application.class.getName()));
    return Jvms.java(arguments.toArray(new String[0]));
  }

  /** The option that makes a run fail unless it is native, where native code can run at all. */
  private static String bestTier() {
    return "-Dminicaml.tier=" + (Tiers.isNativeAvailable() ? "native" : "auto");
  }

  @Test
  void listingFactoriesLoadsOneClass() throws Exception {
    String path = Jvms.classPath() + File.pathSeparator + Jvms.locate(Application.class);
    String loaded = Jvms.java("-verbose:class", "-cp", path, Application.class.getName(), "list");
    assertThat(
            loaded
                .lines()
                .filter(
                    line -> line.matches(".*] (org.minicaml.(?!embedding)|io.micro|com.github).*")))
        .singleElement()
        .asString()
        .contains("MiniCamlEngineFactory");
  }

  @Test
  void runsFromOneShadedJar() throws Exception {
    Path jar = folder.resolve("all.jar");
    try (FileSystem shaded =
        FileSystems.newFileSystem(jar, Map.of("create", true, "noCompression", true))) {
      for (Path part : Jvms.parts()) {
        try (FileSystem zip = Files.isDirectory(part) ? null : FileSystems.newFileSystem(part)) {
          copy(zip == null ? part : zip.getPath("/"), shaded);
        }
      }
    }
    assertThat(application(jar.toString(), NATIVE_ACCESS, bestTier())).contains("196418");
  }

  private static void copy(Path root, FileSystem into) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = into.getPath("/" + root.relativize(file));
        if (!Files.exists(target) && !file.endsWith("module-info.class")) {
          Files.createDirectories(target.getParent());
          Files.copy(file, target);
        }
      }
    }
  }

  @Test
  void runsOnTheModulePath() throws Exception {
    assumeTrue(Files.exists(Jvms.locate(MiniCaml.class).resolve("module-info.class")));
    String output =
        application(
            folder.toString(),
            "--module-path=" + Jvms.classPath(),
            "--add-modules=org.minicaml",
            "--enable-native-access=org.minicaml.jit",
            bestTier());
    assertThat(output).contains("196418");
    assertThat(output.contains("WARNING")).as(output).isEqualTo(!Tiers.isNativeAvailable());
  }

  @Test
  void fallsBackAndSaysWhyOnce() throws Exception {
    assumeTrue(Tiers.isNativeAvailable());
    Path file = Files.writeString(folder.resolve("not-a-folder"), "");
    assertThat(application(Jvms.classPath(), NATIVE_ACCESS, "-Dminicaml.native.dir=" + file))
        .contains("196418", "not-a-folder")
        .containsOnlyOnce("machine alone");
  }

  @Test
  void fallsBackWhereNativeAccessIsDenied() throws Exception {
    assumeTrue(Runtime.version().feature() >= 24 && Tiers.isNativeAvailable());
    assertThat(application(Jvms.classPath(), "--illegal-native-access=deny"))
        .contains("196418", "--enable-native-access");
  }

  @Test
  void twoClassLoadersEachHaveAnEngine() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path part : Jvms.parts()) {
      urls.add(part.toUri().toURL());
    }
    assertThat(Engines.eval(HOT_SCRIPT)).isEqualTo(196418L);
    System.setProperty("minicaml.tier", Tiers.isNativeAvailable() ? "native" : "auto");
    try (URLClassLoader other =
        new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      ScriptEngine engine = new ScriptEngineManager(other).getEngineByName("minicaml");
      assertThat(engine.getClass().getClassLoader()).isSameAs(other);
      assertThat(engine.eval(HOT_SCRIPT)).isEqualTo(196418L);
    } finally {
      System.clearProperty("minicaml.tier");
    }
  }
}
