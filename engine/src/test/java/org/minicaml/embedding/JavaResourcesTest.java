package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.StringWriter;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.engine.run.Tiers;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.builtin.Builtin;

/** A script that needs more of Java's heap or stack than there is ends in an ordinary failure. */
class JavaResourcesTest {

  /** Evaluates each of its arguments, with a heap limit far above Java's. */
  public static final class Application {
    private Application() {}

    public static void main(String[] scripts) {
      Limits limits = Limits.defaults().withHeap(256 << 20).withoutMaxOutput().withoutTimeout();
      for (String script : scripts) {
        ScriptEngine engine = MiniCaml.builder().limits(limits).build().newEngine();
        engine.getContext().setWriter(new StringWriter());
        engine.put("text", "a".repeat(1 << 10));
        try {
          System.out.println("gives " + engine.eval(script));
        } catch (ScriptException e) {
          System.out.println(e.getMessage().lines().findFirst().orElseThrow());
        }
      }
    }
  }

  @Test
  void noOutOfMemoryErrorEscapes() throws Exception {
    String path = Jvms.classPath() + File.pathSeparator + Jvms.locate(Application.class);
    String output =
        Jvms.java(
            "-Xmx32m",
            "-XX:MaxDirectMemorySize=1g",
            "-cp",
            path,
            Application.class.getName(),
            "String.make 40_000_000 'a'",
            "Bytes.make 40_000_000 'a'",
            "Array.make 40_000 text",
            "Regex.matches (Regex.compile \"a*\") (String.make 20_000_000 'a')",
            "for _ = 1 to 40_000 do print_string text done",
            "String.length text");
    List<String> ends =
        output.lines().filter(line -> line.matches(".*: error: .*|gives .*")).toList();
    assertThat(ends).hasSize(6);
    assertThat(ends.subList(0, 4)).allMatch(end -> end.contains("memory limit reached: Java's"));
    assertThat(ends.get(4)).contains("cannot write its output");
    assertThat(ends.get(5)).isEqualTo("gives 1024");
  }

  /** The JDK would hold up every thread while it cleared such a buffer. */
  @Test
  void aLargeArenaIsNoDirectBufferEvenBeforeAnythingIsHot() throws Exception {
    assumeTrue(Tiers.isNativeAvailable());
    String path = Jvms.classPath() + File.pathSeparator + Jvms.locate(Application.class);
    String script = "Bytes.length (Bytes.create 40_000_000)";
    assertThat(
            Jvms.java(
                "-XX:MaxDirectMemorySize=8m", "-cp", path, Application.class.getName(), script))
        .contains("gives 40000000");
  }

  @Test
  void aBuiltinThatFillsTheStackEndsInALimit() {
    Builtin builtin = new Builtin("deep", true, call -> descend(Integer.MAX_VALUE));
    assertThatThrownBy(() -> builtin.body().run(null))
        .isInstanceOfSatisfying(
            Abort.class, abort -> assertThat(abort.reason()).isEqualTo(Abort.Reason.DEPTH));
  }

  private static long descend(int depth) {
    return depth == 0 ? 0 : 1 + descend(depth - 1);
  }
}
