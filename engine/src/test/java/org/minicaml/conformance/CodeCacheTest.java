package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.minicaml.jit.NativeCompiler;
import org.minicaml.jit.NativeUnavailableException;
import org.minicaml.jit.cache.CodeCache;
import org.minicaml.runtime.machine.Machine;
import org.minicaml.runtime.machine.NativeCode;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.machine.Usage;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Program;

class CodeCacheTest {
  private static final int PAGE = 4096;

  @BeforeEach
  void needsNativeCode() {
    assumeTrue(Way.hasNativeCode());
  }

  private static Program summing(int step) {
    String script =
        "let rec sum n = if n = 0 then 0 else %d + sum (n - 1) let () = print_int (sum 40_000)"
            .formatted(step);
    return new Subject("sum.ml", script).program();
  }

  private static Usage run(Program program, int step, NativeTier tier) {
    RecordingWorld world = new RecordingWorld("");
    Machine.Options options = new Machine.Options(tier, false, false, null);
    try (Machine machine = Machine.start(Subject.ROOMY, world, options, null)) {
      machine.values().push(machine.link(program));
      machine.values().push(Layout.UNIT);
      machine.call(1);
      assertThat(world.ended(Run.End.FINISHED, "", List.of(), 0).output())
          .isEqualTo("" + 40_000 * step);
      return machine.usage();
    }
  }

  @Test
  void aFullCacheEvictsWhileOtherThreadsRun() throws Exception {
    int capacity = 8 * PAGE;
    CodeCache cache = CodeCache.start(capacity);
    List<Program> programs = new ArrayList<>();
    for (int step = 0; step < 12; step++) {
      programs.add(summing(step));
    }
    List<Callable<Long>> runs = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      int step = i * 7 % programs.size();
      runs.add(
          () -> {
            long nativeFuel = run(programs.get(step), step, cache).nativeFuel();
            assertThat(cache.bytes()).isLessThanOrEqualTo(capacity);
            return nativeFuel;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(6);
    long nativeFuel = 0;
    try {
      for (Future<Long> run : threads.invokeAll(runs)) {
        nativeFuel += run.get();
      }
    } finally {
      threads.shutdown();
    }
    assertThat(nativeFuel).isPositive();
    assertThat(cache.evictions()).isGreaterThan(programs.size());
  }

  @Test
  void withNoRoomAScriptStaysOnTheMachine() throws NativeUnavailableException {
    assertThat(run(summing(3), 3, CodeCache.start(PAGE)).nativeFuel()).isZero();
  }

  @Test
  void theCodeOfADeadProgramIsFreed() throws Exception {
    CodeCache cache = CodeCache.start(1 << 20);
    assertThat(run(summing(2), 2, cache).nativeFuel()).isPositive();
    for (int tries = 0; tries < 200 && cache.bytes() > 0; tries++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(cache.bytes()).isZero();
    assertThat(cache.evictions()).isZero();
  }

  @Test
  void noMappingIsWritableAndExecutable() throws IOException, NativeUnavailableException {
    NativeCode code = NativeCompiler.load().open(summing(5));
    try {
      assertThat(code.compileAll(() -> {})).isTrue();
      long address = code.address(0);
      assertThat(permissions(address)).isEqualTo("r-xp");
      assertThat(permissions(address + PAGE)).as("the data").isEqualTo("r--p");
      assertThat(permissions(code.table())).isEqualTo("rw-p");
    } finally {
      code.close();
    }
  }

  private static String permissions(long address) throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/self/maps"))) {
      String[] fields = line.split("[- ]", 3);
      if (Long.parseUnsignedLong(fields[0], 16) <= address
          && address < Long.parseUnsignedLong(fields[1], 16)) {
        return fields[2].substring(0, 4);
      }
    }
    return "unmapped";
  }
}
