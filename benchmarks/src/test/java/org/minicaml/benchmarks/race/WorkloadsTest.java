package org.minicaml.benchmarks.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every workload gives its checksum through {@code invokeFunction}, under the default limits. */
class WorkloadsTest {
  static List<Workload> workloads() {
    return Workload.all();
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void givesItsChecksum(Workload workload) throws Exception {
    Object checksum = Worker.load(Contestant.AUTO, workload.name()).run(workload.n());

    assertThat(checksum).isEqualTo(workload.checksum());
  }
}
