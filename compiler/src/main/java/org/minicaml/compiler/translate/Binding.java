package org.minicaml.compiler.translate;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.tree.TypedModule;

/** What a name stands for while it is compiled. */
sealed interface Binding {
  /** Any part of the parameter of a functor that is only being examined. */
  Binding UNKNOWN = new Unknown();

  /** See {@link #UNKNOWN}. */
  record Unknown() implements Binding {}

  /**
   * A value.
   *
   * @param term a variable, or an immutable field reached from one
   * @param item the library's code that defines the variable, and is left out until it is used
   */
  record Value(Lambda term, @Nullable Item item) implements Binding {}

  /** A primitive or a builtin, at the type that it was declared with. */
  record External(String name, Type type) implements Binding {}

  /** The constructor of an exception. Its two parts are terms without binders or effects. */
  record ExceptionName(Lambda number, Lambda name) implements Binding {}

  /** A structure. It may have members that its signature hides. */
  record Structure(Map<Key, Binding> members) implements Binding {}

  /** A module of the library, which is loaded when a member is needed. */
  record Unit(String name) implements Binding {}

  /**
   * A functor, with the names that its body takes from around it.
   *
   * @param global whether those are all the library's, and so mean the same in every program
   */
  record Functor(TypedModule.Functor code, Environment around, String path, boolean global)
      implements Binding {}

  /** The name of a member of a structure. */
  record Key(Namespace namespace, String name) {
    // Written out, because linking a record's own methods is slow when the JVM starts.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && namespace == that.namespace && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}
