package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.types.core.Effort;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;

/**
 * The names that the script has brought into scope. It is one table that is undone as scopes end,
 * so a lookup costs the same in a long script, while large open modules are searched in place.
 */
final class Environment {
  /** The names of the values in scope, newest first. It holds no types, so an input can keep it. */
  record ValueNames(String name, @Nullable ValueNames older) {}

  /** The names of an open module this small are copied into the table. */
  private static final int MAX_COPIED = 16;

  private sealed interface Change {}

  private record Entry(Bound bound, int time, @Nullable Entry hidden) implements Change {}

  /**
   * A large open module. A search goes on to {@code older}; undoing it goes back to {@code before}.
   */
  private record Opened(
      Signature signature,
      @Nullable Address address,
      int time,
      @Nullable Opened older,
      @Nullable Opened before)
      implements Change {}

  private final Map<Namespace, Map<String, Entry>> tables = new EnumMap<>(Namespace.class);
  private final Poller poller;
  private final List<Change> trail = new ArrayList<>();
  private @Nullable Opened opened;
  private @Nullable ValueNames valueNames;

  Environment(Poller poller) {
    this.poller = poller;
  }

  void add(Member member, @Nullable Address address) {
    poller.step();
    Map<String, Entry> table = table(member.namespace());
    Entry entry = new Entry(new Bound(member, address), trail.size(), table.get(member.name()));
    table.put(member.name(), entry);
    trail.add(entry);
    if (member instanceof Member.Value) {
      valueNames = new ValueNames(member.name(), valueNames);
    }
  }

  void addValue(Ident ident, Type type) {
    add(new Member.Value(ident.name(), type, null), new Address.Local(ident));
  }

  /** Adds the constructors or fields of some types. Those of the first type win, as in OCaml. */
  void addLabels(List<TypeConstructor> types) {
    for (int i = types.size() - 1; i >= 0; i--) {
      for (Member label : Signature.labelsOf(types.get(i))) {
        add(label, null);
      }
    }
  }

  void open(Signature signature, @Nullable Address address) {
    if (signature.size() <= MAX_COPIED) {
      copy(signature, address);
      return;
    }
    Opened before = opened;
    Opened older = before != null && before.signature() == signature ? before.older() : before;
    opened = new Opened(signature, address, trail.size(), older, before);
    trail.add(opened);
  }

  private void copy(Signature signature, @Nullable Address address) {
    for (Member member : signature.members()) {
      add(member, Bound.in(address, member).address());
      if (member instanceof Member.OfType declared) {
        addLabels(List.of(declared.type()));
      }
    }
  }

  /** Returns a point to which the environment can be {@linkplain #restore restored}. */
  int mark() {
    return trail.size();
  }

  void restore(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      if (change instanceof Entry entry) {
        remove(entry);
      } else {
        opened = ((Opened) change).before();
      }
    }
  }

  @Nullable Bound find(Namespace namespace, String name, Effort effort) {
    Entry entry = table(namespace).get(name);
    for (Opened module = opened;
        module != null && (entry == null || module.time() > entry.time());
        module = module.older()) {
      effort.step();
      Member member = module.signature().find(namespace, name);
      if (member != null) {
        return Bound.in(module.address(), member);
      }
    }
    return entry == null ? null : entry.bound();
  }

  /** Returns every meaning of a name, newest first. */
  List<Bound> findAll(Namespace namespace, String name, Effort effort) {
    List<Bound> all = new ArrayList<>();
    Entry entry = table(namespace).get(name);
    Opened module = opened;
    while (entry != null || module != null) {
      effort.step();
      if (module != null && (entry == null || module.time() > entry.time())) {
        addNewestFirst(module.signature(), module.address(), namespace, name, all);
        module = module.older();
      } else {
        all.add(requireNonNull(entry).bound());
        entry = entry.hidden();
      }
    }
    return all;
  }

  static void addNewestFirst(
      Signature signature,
      @Nullable Address address,
      Namespace namespace,
      String name,
      List<Bound> all) {
    List<Member> members = signature.findAll(namespace, name);
    for (int i = members.size() - 1; i >= 0; i--) {
      all.add(Bound.in(address, members.get(i)));
    }
  }

  Set<String> names(Namespace namespace) {
    Set<String> names = new HashSet<>(table(namespace).keySet());
    Set<Signature> seen = new HashSet<>();
    for (Opened module = opened; module != null; module = module.older()) {
      if (seen.add(module.signature())) {
        names.addAll(module.signature().names(namespace));
      }
    }
    return names;
  }

  @Nullable ValueNames valueNames() {
    return valueNames;
  }

  private void remove(Entry entry) {
    Member member = entry.bound().member();
    if (entry.hidden() == null) {
      table(member.namespace()).remove(member.name());
    } else {
      table(member.namespace()).put(member.name(), entry.hidden());
    }
    if (member instanceof Member.Value) {
      valueNames = requireNonNull(valueNames).older();
    }
  }

  private Map<String, Entry> table(Namespace namespace) {
    Map<String, Entry> table = tables.get(namespace);
    if (table == null) {
      table = new HashMap<>();
      tables.put(namespace, table);
    }
    return table;
  }
}
