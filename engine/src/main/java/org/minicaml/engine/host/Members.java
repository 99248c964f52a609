package org.minicaml.engine.host;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What scripts may reach of the objects of one class. */
public record Members(Map<String, Property> properties, Map<String, List<JavaMethod>> methods) {

  /** What a script reads as a field. */
  public sealed interface Property {
    JavaType type();

    AnnotatedType annotated();

    @Nullable Object read(Object owner) throws Exception;
  }

  record Getter(JavaMethod method) implements Property {
    @Override
    public JavaType type() {
      return method.returned();
    }

    @Override
    public AnnotatedType annotated() {
      return method.reflected().getAnnotatedReturnType();
    }

    @Override
    public @Nullable Object read(Object owner) throws Exception {
      return method.invoke(owner);
    }
  }

  record PublicField(Field field, JavaType type) implements Property {
    @Override
    public AnnotatedType annotated() {
      return field.getAnnotatedType();
    }

    @Override
    public @Nullable Object read(Object owner) throws IllegalAccessException {
      return field.get(owner);
    }
  }

  public Set<String> names() {
    Set<String> names = new TreeSet<>(properties.keySet());
    names.addAll(methods.keySet());
    return names;
  }
}
