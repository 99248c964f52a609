package org.minicaml.conformance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.minicaml.runtime.Abort;
import org.minicaml.runtime.machine.World;
import org.minicaml.runtime.program.Site;

/** Gives a script its input, and keeps what it prints. The clock stands still. */
final class RecordingWorld implements World {
  private final ByteArrayInputStream input;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errorOutput = new ByteArrayOutputStream();

  RecordingWorld(String input) {
    this.input = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
  }

  Run ended(Run.End end, String message, List<Site> stack, long fuel) {
    return new Run(
        output.toString(StandardCharsets.UTF_8),
        errorOutput.toString(StandardCharsets.UTF_8),
        end,
        message,
        stack.stream().filter(site -> !site.library()).toList(),
        fuel);
  }

  Run aborted(Abort abort, long fuel) {
    return ended(Run.End.of(abort), String.valueOf(abort.getMessage()), abort.callStack(), fuel);
  }

  @Override
  public void write(int channel, byte[] bytes) {
    (channel == 2 ? errorOutput : output).writeBytes(bytes);
  }

  @Override
  public void flush(int channel) {}

  @Override
  public int read() {
    return input.read();
  }

  @Override
  public List<String> arguments() {
    return List.of("test.ml");
  }

  @Override
  public Clock clock() {
    return Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
  }

  @Override
  public boolean cancelled() {
    return false;
  }
}
