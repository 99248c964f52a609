package org.minicaml.runtime.machine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.runtime.program.Site;

/**
 * Where the fuel and the allocation of one evaluation went, by call stack. It is exact at first; as
 * totals grow it samples more sparsely, so its cost and its size stay small.
 */
public final class Profile {
  /** The gap between samples is at most the total so far over this. */
  private static final int RESOLUTION = 2048;

  /** Beyond this many stacks, a new one counts under its innermost call alone. */
  private static final int MAX_STACKS = 20_000;

  /** What one call stack used. */
  public record Cost(long fuel, long bytes) {}

  private final Map<List<Site>, Cost> costs = new LinkedHashMap<>();
  private long sampledFuel;
  private long bytes;
  private long sampledBytes;
  private long nextBytes;
  private long noise;

  /** Returns the costs by call stack, innermost call first. */
  public Map<List<Site>, Cost> costs() {
    return Collections.unmodifiableMap(costs);
  }

  /** Returns a gap that varies, so that samples do not keep step with a loop. */
  long gap(long total) {
    noise = noise * 6364136223846793005L + 1442695040888963407L;
    return (noise >>> 20) % (1 + total / RESOLUTION);
  }

  void sampleFuel(List<Site> stack, long spent) {
    add(stack, spent - sampledFuel, 0);
    sampledFuel = spent;
  }

  /** Counts an allocation, and returns whether it is due to be sampled. */
  boolean allocated(long size) {
    bytes += size;
    return bytes > nextBytes;
  }

  void sampleBytes(List<Site> stack) {
    add(stack, 0, bytes - sampledBytes);
    sampledBytes = bytes;
    nextBytes = bytes + gap(bytes);
  }

  private void add(List<Site> stack, long fuel, long size) {
    boolean full = costs.size() >= MAX_STACKS && !costs.containsKey(stack);
    List<Site> key = full && !stack.isEmpty() ? List.of(stack.get(0)) : stack;
    Cost before = costs.getOrDefault(key, new Cost(0, 0));
    costs.put(key, new Cost(before.fuel() + fuel, before.bytes() + size));
  }
}
