package org.minicaml.engine.compile;

import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.host.HostType;

/**
 * All that decides how a script compiles, apart from earlier definitions.
 *
 * @param declared the only inputs that it may have, or null if its free variables are its inputs
 * @param persistent whether it hands over its definitions
 * @param decided the types that Java values have given to inputs which it leaves open
 */
public record Key(
    String name,
    String source,
    @Nullable Map<String, Type> declared,
    Type result,
    boolean persistent,
    Map<String, HostType> decided) {

  /** Returns the key of a script whose free variables are its inputs. */
  public static Key open(String name, String source, boolean persistent) {
    return new Key(name, source, null, Object.class, persistent, Map.of());
  }

  public Key persisting(boolean keepsDefinitions) {
    return new Key(name, source, declared, result, keepsDefinitions, decided);
  }

  Key deciding(Map<String, HostType> types) {
    return new Key(name, source, declared, result, persistent, types);
  }

  // Written out, because the JVM takes tens of milliseconds to link a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that
        && persistent == that.persistent
        && source.equals(that.source)
        && name.equals(that.name)
        && result.equals(that.result)
        && Objects.equals(declared, that.declared)
        && decided.equals(that.decided);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * source.hashCode() + name.hashCode()) + Boolean.hashCode(persistent);
  }
}
