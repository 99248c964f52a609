package org.minicaml.engine.run;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.engine.shape.Shape.Part;

/** A module as an unmodifiable map. A member is converted each time that it is asked for. */
final class ModuleValue extends AbstractMap<String, @Nullable Object> {
  private final Lasting module;
  private final Conditions conditions;

  ModuleValue(Lasting module, Conditions conditions) {
    this.module = module;
    this.conditions = conditions;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key instanceof String name && module.shape().part(name) != null;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Part member = key instanceof String name ? module.shape().part(name) : null;
    return member == null ? null : module.member(member).toJava(conditions);
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Part member : module.shape().parts()) {
      members.put(member.name(), module.member(member).toJava(conditions));
    }
    return Collections.unmodifiableMap(members).entrySet();
  }
}
