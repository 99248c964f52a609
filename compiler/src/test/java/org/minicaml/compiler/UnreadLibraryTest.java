package org.minicaml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.runtime.Abort;

/** The library is read once in a class loader, so these tests make their own. */
class UnreadLibraryTest {
  private static final List<String> VALUES =
      List.of("Hashtbl.add", "Json.parse", "Decimal.add", "Queue.add", "Random.int", "Seq.map");

  /**
   * Each module has an interface and an implementation, and the script alone is too short to poll.
   */
  @Test
  void aCompilationCanBeStoppedBetweenAnyTwoFilesAndTheNextGoesOn() throws Exception {
    URL[] classes =
        Stream.of(UnreadLibraryTest.class, Compiler.class, Abort.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader =
        new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())) {
      IntSupplier stops =
          (IntSupplier) loader.loadClass(Stops.class.getName()).getConstructor().newInstance();

      assertThat(stops.getAsInt()).isGreaterThan(2 * VALUES.size());
      assertThat(stops.getAsInt()).as("once the library is read").isZero();
    }
  }

  /** Translates a script until that succeeds, and counts the attempts that were stopped. */
  public static final class Stops implements IntSupplier {
    private int allowance;

    @Override
    public int getAsInt() {
      Request request =
          Request.of(Source.of("first.ml", String.join(", ", VALUES)), Host.CLOSED).verified();
      for (int stops = 0; ; stops++) {
        allowance = stops;
        try {
          FrontEnd.translate(request, Parser.SHALLOW_DEPTH, this::poll);
          return stops;
        } catch (CancellationException stopped) {
          // The next attempt may go one poll further.
        }
      }
    }

    private void poll() {
      if (allowance-- == 0) {
        throw new CancellationException();
      }
    }
  }
}
