package org.minicaml.engine.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minicaml.Frame;
import org.minicaml.Profile;
import org.minicaml.Profile.Sample;
import org.minicaml.Report;
import org.minicaml.runtime.machine.Profile.Cost;
import org.minicaml.runtime.machine.Usage;
import org.minicaml.runtime.program.Site;

/** Makes the public report of what a machine used. */
final class Reports {
  private Reports() {}

  private record Figures(
      long fuel,
      long nativeFuel,
      long peakMemory,
      Duration time,
      long collections,
      int nativeFunctions,
      Optional<Profile> profile)
      implements Report {}

  static Report of(
      @Nullable Usage given, long nanos, org.minicaml.runtime.machine.@Nullable Profile profile) {
    Usage usage = given == null ? new Usage(0, 0, 0, 0, 0) : given;
    return new Figures(
        usage.fuel(),
        usage.nativeFuel(),
        usage.peakBytes(),
        Duration.ofNanos(nanos),
        usage.collections(),
        usage.nativeFunctions(),
        profile == null ? Optional.empty() : Optional.of(samples(profile.costs())));
  }

  private static Profile samples(Map<List<Site>, Cost> costs) {
    Map<List<Frame>, Sample> merged = new LinkedHashMap<>();
    for (Map.Entry<List<Site>, Cost> entry : costs.entrySet()) {
      List<Frame> stack = Failures.frames(entry.getKey());
      Sample before = merged.getOrDefault(stack, new Sample(stack, 0, 0));
      Cost cost = entry.getValue();
      merged.put(
          stack,
          new Sample(stack, before.fuel() + cost.fuel(), before.allocatedBytes() + cost.bytes()));
    }
    List<Sample> samples = new ArrayList<>(merged.values());
    samples.sort(Comparator.comparingLong(Sample::fuel).reversed());
    return new Profile(samples);
  }
}
