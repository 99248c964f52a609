package org.minicaml.engine.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.engine.host.Access;
import org.minicaml.engine.host.HostModules;
import org.minicaml.engine.host.HostTypes;
import org.minicaml.engine.host.JavaType;

/** Answers the type checker's questions about a script's host, and notes what it asked. */
final class Surroundings implements Host {
  private final Key key;
  private final Definitions definitions;
  private final Inputs inputs;
  private final HostModules modules;
  private final Access access;
  private final Map<String, HostType> declared = new LinkedHashMap<>();
  private final Assumptions assumptions = new Assumptions(new HashMap<>(), new HashMap<>());

  /** What a compiled script takes for granted of earlier ones. Null says that there is nothing. */
  record Assumptions(
      Map<String, @Nullable Definition> definitions, Map<TypeConstructor, @Nullable Type> settled) {

    boolean holdIn(Definitions scope) {
      for (Map.Entry<String, @Nullable Definition> assumed : definitions.entrySet()) {
        if (!Objects.equals(assumed.getValue(), scope.definition(assumed.getKey()))) {
          return false;
        }
      }
      for (Map.Entry<TypeConstructor, @Nullable Type> assumed : settled.entrySet()) {
        if (assumed.getValue() != scope.settled().get(assumed.getKey())) {
          return false;
        }
      }
      return true;
    }
  }

  Surroundings(
      Key key, Definitions definitions, Inputs inputs, HostModules modules, Access access) {
    this.key = key;
    this.definitions = definitions;
    this.inputs = inputs;
    this.modules = modules;
    this.access = access;
    if (key.declared() != null) {
      for (Map.Entry<String, java.lang.reflect.Type> input : key.declared().entrySet()) {
        HostType type = HostTypes.inward(JavaType.of(input.getValue()), access);
        declared.put(input.getKey(), key.decided().getOrDefault(input.getKey(), type));
      }
    }
  }

  Assumptions assumptions() {
    return assumptions;
  }

  @Override
  public boolean allowsUndeclaredInputs() {
    return key.declared() == null;
  }

  @Override
  public Map<String, HostType> declaredInputs() {
    return declared;
  }

  @Override
  public HostType inputType(String name) {
    return key.decided().getOrDefault(name, HostType.ANY);
  }

  @Override
  public HostType resultType() {
    return key.result() == Object.class
        ? HostType.ANY
        : HostTypes.result(JavaType.of(key.result()));
  }

  @Override
  public @Nullable Map<String, HostType> module(String name) {
    return modules.types(name, access);
  }

  @Override
  public @Nullable Definition definition(Namespace namespace, String name) {
    String entry = Definitions.key(namespace, name);
    Definition found = definitions.definition(entry);
    assumptions.definitions().put(entry, found);
    return found != null && found.namespace() == namespace ? found : null;
  }

  @Override
  public @Nullable Type settled(TypeConstructor weak) {
    Type found = definitions.settled().get(weak);
    assumptions.settled().put(weak, found);
    return found;
  }

  @Override
  public Collection<String> names(Namespace namespace) {
    List<String> names = new ArrayList<>(definitions.names(namespace));
    if (namespace == Namespace.MODULE) {
      names.addAll(modules.names());
    }
    return names;
  }

  @Override
  public boolean binds(String name) {
    return inputs.binds(name);
  }
}
