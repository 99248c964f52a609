package org.minicaml.engine.host;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.minicaml.Exposed;
import org.minicaml.HostModule;
import org.minicaml.compiler.types.host.HostType;

/** The modules that a host offers: its own, then those of the service loader. Thread-safe. */
public final class HostModules {
  private final Map<String, Map<String, HostFunction>> given;

  /** Takes the {@linkplain #functions functions} of each module, by the module's name. */
  public HostModules(Map<String, Map<String, HostFunction>> given) {
    this.given = Map.copyOf(given);
  }

  /**
   * Returns the functions of a module.
   *
   * @throws IllegalArgumentException if it breaks a rule of {@link HostModule}
   */
  public static Map<String, HostFunction> functions(HostModule module) {
    String name = module.name();
    if (!name.matches("[A-Z][A-Za-z0-9_']*")) {
      throw new IllegalArgumentException(
          "The name of a module starts with a capital, but "
              + (module.getClass().getName() + " is named '" + name + "'"));
    }
    for (Method method : module.getClass().getDeclaredMethods()) {
      int modifiers = method.getModifiers();
      if (method.isAnnotationPresent(Exposed.class)
          && (!Modifier.isPublic(modifiers) || Modifier.isStatic(modifiers))) {
        throw new IllegalArgumentException(
            name + "." + method.getName() + " is @Exposed, so it must be public and not static");
      }
    }
    Map<String, HostFunction> functions = new TreeMap<>();
    for (Map.Entry<String, List<JavaMethod>> entry :
        Access.DEFAULT.members(module.getClass()).methods().entrySet()) {
      String function = entry.getKey();
      if (entry.getValue().size() > 1 || !function.matches("[a-z_][A-Za-z0-9_]*")) {
        throw new IllegalArgumentException(
            name + "." + function + " must start with a lower-case letter, and have no overload");
      }
      functions.put(function, new HostFunction(module, entry.getValue()));
    }
    if (functions.isEmpty()) {
      throw new IllegalArgumentException("The module " + name + " has no @Exposed method");
    }
    return functions;
  }

  /** Returns the type of each function of a module, or null if there is no such module. */
  public @Nullable Map<String, HostType> types(String module, Access access) {
    Map<String, HostFunction> functions = find(module);
    if (functions == null) {
      return null;
    }
    Map<String, HostType> types = new TreeMap<>();
    for (Map.Entry<String, HostFunction> entry : functions.entrySet()) {
      types.put(entry.getKey(), HostTypes.function(entry.getValue().overloads().get(0), access));
    }
    return types;
  }

  public HostFunction function(String module, String name) {
    return Objects.requireNonNull(Objects.requireNonNull(find(module)).get(name));
  }

  public Set<String> names() {
    Set<String> names = new TreeSet<>(given.keySet());
    names.addAll(Provided.MODULES.keySet());
    return names;
  }

  private @Nullable Map<String, HostFunction> find(String module) {
    Map<String, HostFunction> functions = given.get(module);
    return functions != null ? functions : Provided.MODULES.get(module);
  }

  /** Loaded when a script first names a module. A broken provider is logged and left out. */
  private static final class Provided {
    /** Bounds the attempts, since a loader that has failed may fail again for ever. */
    private static final int MAX_FAILURES = 20;

    static final Map<String, Map<String, HostFunction>> MODULES = load();

    private static Map<String, Map<String, HostFunction>> load() {
      Map<String, Map<String, HostFunction>> modules = new HashMap<>();
      var providers =
          ServiceLoader.load(HostModule.class, HostModule.class.getClassLoader()).iterator();
      for (int failures = 0; failures < MAX_FAILURES; ) {
        try {
          if (!providers.hasNext()) {
            break;
          }
          HostModule module = providers.next();
          modules.putIfAbsent(module.name(), functions(module));
        } catch (ServiceConfigurationError | IllegalArgumentException e) {
          failures++;
          System.getLogger("org.minicaml")
              .log(System.Logger.Level.WARNING, "A host module is left out", e);
        }
      }
      return modules;
    }
  }
}
