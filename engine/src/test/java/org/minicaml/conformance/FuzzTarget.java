package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.minicaml.compiler.Compiler;
import org.minicaml.compiler.Request;
import org.minicaml.compiler.parser.Highlighter;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.source.SourceDecoder;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.runtime.machine.Limits;

/** What Jazzer calls. Refusing a script is fine; any other exception, or a hang, is a finding. */
public enum FuzzTarget {
  /** Any bytes, through the decoder, the lexer, the parser and the type checker. */
  TEXT(FuzzSeeds.MAX_BYTES, "org.minicaml.compiler.parser.**") {
    @Override
    List<byte[]> seeds() {
      return FuzzSeeds.scripts().stream()
          .map(text -> text.getBytes(StandardCharsets.UTF_8))
          .toList();
    }

    @Override
    String script(byte[] input) {
      return SourceDecoder.decode(FILE, input);
    }

    @Override
    void exercise(String script) {
      int covered = 0;
      for (Highlighter.Region region : Highlighter.regions(script)) {
        assertThat(region.start()).isBetween(covered, region.end());
        covered = region.end();
      }
      assertThat(covered).isLessThanOrEqualTo(script.length());
      Compiler.dump(withInputs(script), "syntax");
      Compiler.dump(withInputs(script), "types");
    }
  },

  /** Edited test scripts, through every pass and its verifier. All implementations must agree. */
  PIPELINE(TokenEdits.MAX_BYTES, "org.minicaml.compiler.match.**") {
    @Override
    List<byte[]> seeds() {
      return TokenEdits.seeds();
    }

    @Override
    String script(byte[] input) {
      return TokenEdits.script(input);
    }

    @Override
    void exercise(String script) {
      Compiler.compile(withInputs(script).persistent(true));
      Subject subject = new Subject(FILE, script);
      if (script.contains("self_init")) {
        return;
      }
      Run run = subject.runInEveryTier(LIMITS, "");
      if (run.end() == Run.End.FINISHED) {
        Run expected = subject.interpret("", STEPS);
        if (!expected.end().isLimit()) {
          assertThat(run.meaning()).as("MACHINE against the interpreter").isEqualTo(expected);
        }
      }
    }
  };

  /** The system property that names the target. */
  static final String PROPERTY = "fuzz.target";

  private static final String FILE = "fuzz.ml";
  private static final Limits LIMITS = new Limits(4 << 20, Limits.NONE, 2_000_000, 1 << 20);
  private static final long STEPS = 200_000;

  final int maxBytes;
  final String mainPackage;

  FuzzTarget(int maxBytes, String mainPackage) {
    this.maxBytes = maxBytes;
    this.mainPackage = mainPackage;
  }

  abstract List<byte[]> seeds();

  abstract String script(byte[] input);

  abstract void exercise(String script);

  private static Request withInputs(String script) {
    return Request.of(Source.of(FILE, script), Host.OPEN).verified();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    FuzzTarget target = valueOf(System.getProperty(PROPERTY));
    String script = "";
    try {
      script = target.script(input);
      target.exercise(script);
    } catch (CompileException refusal) {
      assertThat(refusal.getMessage()).startsWith(FILE).hasSizeLessThan(10_000);
    } catch (RuntimeException | Error fault) {
      fault.addSuppressed(new Script(script));
      throw fault;
    }
  }

  /** Puts the script into the report of a finding. */
  private static final class Script extends Exception {
    private static final long serialVersionUID = 1;

    Script(String text) {
      super("\n" + text, null, false, false);
    }
  }
}
