package org.minicaml;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.api.Instance;
import org.minicaml.engine.compile.Installation;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostFunction;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.settings.Settings;

/**
 * Compiles scripts, and holds the settings and the cache that they share.
 *
 * <pre>{@code
 * MiniCaml miniCaml = MiniCaml.builder().limits(Limits.defaults().withFuel(1_000_000)).build();
 * Script<Double> total = miniCaml.compile("total.ml", "price *. 1.2", double.class);
 * double due = total.evaluate(Map.of("price", 9.5));
 * }</pre>
 *
 * <p>An instance is thread-safe and needs no closing. Make one and keep it: each has its own cache.
 * A script's {@code name} is the file name that its errors show.
 */
public interface MiniCaml {

  /**
   * Returns a builder that starts from the {@code minicaml.*} system properties.
   *
   * @throws IllegalArgumentException if one of those properties is malformed
   */
  static Builder builder() {
    return new Builder(Settings.current());
  }

  /**
   * Compiles a script whose free variables are its inputs. Its result has the Java class that
   * belongs to its type, such as {@code Long} for {@code int}.
   *
   * @throws CompilationException if the script is refused
   */
  Script<@Nullable Object> compile(String name, String source) throws CompilationException;

  /**
   * Compiles a script whose free variables are its inputs, and whose result converts to {@code
   * resultType}.
   *
   * @throws CompilationException if the script is refused, or its result cannot convert
   */
  <T> Script<T> compile(String name, String source, Class<T> resultType)
      throws CompilationException;

  /**
   * Compiles a script against declared inputs and a result type. A declared name hides the
   * library's, and any other free name is an error.
   *
   * @throws CompilationException if the script is refused, or does not fit the signature
   */
  <T> Script<T> compile(String name, String source, Signature<T> signature)
      throws CompilationException;

  /** Returns the errors and warnings of a script whose free variables are its inputs. */
  List<Diagnostic> validate(String name, String source);

  /** Returns the errors and warnings of a script under a signature. Nothing runs. */
  List<Diagnostic> validate(String name, String source, Signature<?> signature);

  /**
   * Returns a new {@code javax.script} engine with these settings and this cache. It is also {@link
   * javax.script.Compilable} and {@link javax.script.Invocable}.
   */
  ScriptEngine newEngine();

  /** The settings of a {@link MiniCaml}. Not thread-safe. No method accepts null. */
  final class Builder {
    private Limits limits;
    private Tier tier;
    private final List<String> allowed;
    private final Map<String, Map<String, HostFunction>> modules = new HashMap<>();
    private long cacheBytes;
    private @Nullable Clock clock;
    private @Nullable MeterRegistry registry;
    private final List<String> tags = new ArrayList<>();

    private Builder(Settings settings) {
      limits = settings.limits();
      tier = settings.tier();
      allowed = new ArrayList<>(settings.allowed());
      cacheBytes = settings.cacheBytes();
    }

    /** Sets the limits of each evaluation that has none of its own. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /** Sets how scripts run, which is {@link Tier#AUTO} unless set. */
    public Builder tier(Tier tier) {
      this.tier = Objects.requireNonNull(tier, "tier");
      return this;
    }

    /**
     * Caps the cache of compiled scripts, which is 64 MiB unless set. Zero keeps nothing.
     *
     * @throws IllegalArgumentException if {@code bytes} is negative
     */
    public Builder cacheSize(long bytes) {
      if (bytes < 0) {
        throw new IllegalArgumentException("cacheSize must not be negative, got " + bytes);
      }
      cacheBytes = bytes;
      return this;
    }

    /**
     * Lets scripts call the public instance methods of these types, and read their getters and
     * public fields, on objects that the host passes in. What {@code Object} declares, reflection
     * and class loading stay out of reach.
     *
     * @throws IllegalArgumentException if a type is one that is never reachable
     */
    public Builder allow(Class<?>... types) {
      for (Class<?> type : types) {
        if (Access.isForbidden(type)) {
          throw new IllegalArgumentException(type.getName() + " is never reachable from scripts");
        }
        allowed.add(type.getName());
      }
      return this;
    }

    /**
     * Offers a module to every script. It replaces one of the same name from the service loader.
     *
     * @throws IllegalArgumentException if the module breaks a rule of {@link HostModule}
     */
    public Builder module(HostModule module) {
      modules.put(module.name(), HostModules.functions(module));
      return this;
    }

    /** Sets the clock that {@code Time.now} reads, which is the system's in UTC unless set. */
    public Builder clock(Clock clock) {
      this.clock = Objects.requireNonNull(clock, "clock");
      return this;
    }

    /** Sets where meters go, which is Micrometer's global registry unless set. */
    public Builder registry(MeterRegistry registry) {
      this.registry = Objects.requireNonNull(registry, "registry");
      return this;
    }

    /**
     * Adds tags, such as a tenant, to the meters of evaluations, compilations and the cache.
     * Instances that share a Prometheus registry must use the same tag keys.
     *
     * @throws IllegalArgumentException if a key has no value
     */
    public Builder tags(String... keysAndValues) {
      if (keysAndValues.length % 2 != 0) {
        throw new IllegalArgumentException(
            "The tag " + keysAndValues[keysAndValues.length - 1] + " has no value");
      }
      tags.addAll(List.of(keysAndValues));
      return this;
    }

    /**
     * Returns an instance with the settings so far.
     *
     * @throws IllegalStateException if the tier is {@link Tier#NATIVE} and native code cannot run
     */
    public MiniCaml build() {
      Settings settings = new Settings(limits, tier, List.copyOf(allowed), cacheBytes);
      return new Instance(
          new Installation(settings, new HostModules(modules), clock, registry, List.copyOf(tags)));
    }
  }
}
