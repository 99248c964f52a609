package org.minicaml.benchmarks.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minicaml.MiniCaml;

/** Every workload gives its checksum through {@code invokeFunction}, under the default limits. */
class WorkloadsTest {
  static List<Workload> workloads() {
    return Workload.all();
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void givesItsChecksum(Workload workload) throws Exception {
    assumeTrue(
        MiniCaml.class.getResource("/org/minicaml/jit/linux-x86_64/libminicaml.so") != null,
        "at these sizes the machine alone takes a minute");

    Object checksum = Worker.load(Contestant.AUTO, workload.name()).run(workload.n());

    assertThat(checksum).isEqualTo(workload.checksum());
  }
}
