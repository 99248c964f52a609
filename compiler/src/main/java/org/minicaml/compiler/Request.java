package org.minicaml.compiler;

import java.util.Set;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;

/**
 * A script to compile.
 *
 * @param host answers for the inputs, the host's modules and the earlier definitions. For a long or
 *     deeply nested script it is asked on another thread, while the caller waits
 * @param persistent whether the program returns its definitions with its value
 * @param timeoutNanos how long compiling may take
 * @param verify whether each stage's result is checked, which is for tests
 * @param disabled the optimisations to leave out, by the names of their stages
 */
public record Request(
    Source source,
    Host host,
    boolean persistent,
    long timeoutNanos,
    boolean verify,
    Set<String> disabled) {

  public static Request of(Source source, Host host) {
    return new Request(source, host, false, Long.MAX_VALUE, false, Set.of());
  }

  public Request persistent(boolean keepsDefinitions) {
    return new Request(source, host, keepsDefinitions, timeoutNanos, verify, disabled);
  }

  public Request withTimeout(long nanos) {
    return new Request(source, host, persistent, nanos, verify, disabled);
  }

  public Request verified() {
    return new Request(source, host, persistent, timeoutNanos, true, disabled);
  }

  public Request without(Set<String> optimisations) {
    return new Request(source, host, persistent, timeoutNanos, verify, Set.copyOf(optimisations));
  }
}
