package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.compiler.types.tree.Ident;
import org.minicaml.compiler.types.tree.TypedModule;

/** How a later script gets a {@link Binding} back from the one value in which it was stored. */
sealed interface Linkage {
  /** Returns the binding, given a term without effects for the stored value. */
  Binding load(Lambda stored);

  default ValueKind kind() {
    return ValueKind.NOT_FLOAT;
  }

  /** A value, stored as it is. */
  record Value(ValueKind kind) implements Linkage {
    @Override
    public Binding load(Lambda stored) {
      return new Binding.Value(stored, null);
    }
  }

  /** What means the same in every program. An empty block is stored. */
  record Fixed(Binding binding) implements Linkage {
    @Override
    public Binding load(Lambda stored) {
      return binding;
    }
  }

  /** An exception's constructor, stored as its number and name. */
  record ExceptionName() implements Linkage {
    @Override
    public Binding load(Lambda stored) {
      return new Binding.ExceptionName(
          field(stored, 0, ValueKind.INT), field(stored, 1, ValueKind.NOT_FLOAT));
    }
  }

  /** A structure, stored as a block of its members. */
  record Structure(List<Binding.Key> keys, List<Linkage> members) implements Linkage {
    @Override
    public Binding load(Lambda stored) {
      List<Binding> loaded = loadAll(members, stored);
      Map<Binding.Key, Binding> table = new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        table.put(keys.get(i), loaded.get(i));
      }
      return new Binding.Structure(table);
    }
  }

  /** A functor, stored as a block of what it captures. Its code stays here, to be expanded. */
  record Functor(TypedModule.Functor code, String path, List<Ident> names, List<Linkage> captured)
      implements Linkage {
    @Override
    public Binding load(Lambda stored) {
      List<Binding> loaded = loadAll(captured, stored);
      Environment around = new Environment();
      for (int i = 0; i < names.size(); i++) {
        around.bind(names.get(i), loaded.get(i));
      }
      return new Binding.Functor(code, around, path, false);
    }
  }

  private static List<Binding> loadAll(List<Linkage> parts, Lambda block) {
    List<Binding> loaded = new ArrayList<>();
    for (Linkage part : parts) {
      loaded.add(part.load(field(block, loaded.size(), part.kind())));
    }
    return loaded;
  }

  static Lambda field(Lambda block, int index, ValueKind kind) {
    return new Lambda.Field(block, index, false, false, kind);
  }
}
