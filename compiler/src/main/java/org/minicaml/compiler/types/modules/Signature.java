package org.minicaml.compiler.types.modules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Qualifier;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/**
 * The members of a structure. One that outlives its script is a block with one field, its slot, for
 * each value, exception and module, in order. Immutable once its check is finished.
 */
public final class Signature extends ModuleShape {
  private final List<Member> members;
  private final List<Member> slots = new ArrayList<>();
  private final IdentityHashMap<Member, Integer> slotNumbers = new IdentityHashMap<>();
  private final Map<Namespace, Map<String, List<Member>>> byName = new EnumMap<>(Namespace.class);
  private int size;
  private @Nullable String unit;

  /** Makes a signature. The constructors and fields of its types are found, but are not members. */
  public Signature(Binder binder, int scope, List<Member> members) {
    this(binder, scope, members, new Qualifier());
  }

  private Signature(Binder binder, int scope, List<Member> members, Qualifier qualifier) {
    super(binder, scope, qualifier);
    this.members = List.copyOf(members);
    for (Member member : members) {
      index(member);
      if (member.hasSlot()) {
        slotNumbers.put(member, slots.size());
        slots.add(member);
      }
      if (member instanceof Member.OfType declared) {
        declared.type().placeIn(qualifier());
        for (Member label : labelsOf(declared.type())) {
          index(label);
        }
      } else if (member instanceof Member.OfModule module
          && !module.alias()
          && module.shape().scope() != Type.GROUND) {
        module.shape().name(module.name());
        module.shape().qualifier().placeIn(qualifier());
      }
    }
  }

  /** Returns a signature with other members that takes this one's place and name. */
  public Signature with(List<Member> others, Binder owner, int ownerScope) {
    return new Signature(
        owner, ownerScope, others, scope() == Type.GROUND ? new Qualifier() : qualifier());
  }

  /** Returns the constructors or fields that a type brings into scope. */
  public static List<Member> labelsOf(TypeConstructor type) {
    List<Member> labels = new ArrayList<>();
    for (Constructor constructor : type.constructors()) {
      labels.add(new Member.OfConstructor(constructor));
    }
    for (Field field : type.fields()) {
      labels.add(new Member.OfField(field));
    }
    return labels;
  }

  /** Returns how many names it has, with constructors and fields. */
  public int size() {
    return size;
  }

  public List<Member> members() {
    return members;
  }

  /** Returns the members that exist at run time, by slot. */
  public List<Member> slots() {
    return Collections.unmodifiableList(slots);
  }

  public int slot(Member member) {
    return requireNonNull(slotNumbers.get(member));
  }

  /** Returns the last member of a name. */
  public @Nullable Member find(Namespace namespace, String name) {
    List<Member> all = findAll(namespace, name);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** Returns the members of a name, in order. Only constructors and fields can be several. */
  public List<Member> findAll(Namespace namespace, String name) {
    return byName.getOrDefault(namespace, Map.of()).getOrDefault(name, List.of());
  }

  public Set<String> names(Namespace namespace) {
    return Collections.unmodifiableSet(byName.getOrDefault(namespace, Map.of()).keySet());
  }

  /** Returns the name of the library module whose signature this is, if it is one's. */
  public @Nullable String unit() {
    return unit;
  }

  void makeUnit(String name) {
    unit = name;
    qualifier().markAsLibrary();
  }

  private void index(Member member) {
    Map<String, List<Member>> names = byName.get(member.namespace());
    if (names == null) {
      names = new HashMap<>();
      byName.put(member.namespace(), names);
    }
    List<Member> all = names.get(member.name());
    if (all == null) {
      all = new ArrayList<>(1);
      names.put(member.name(), all);
    }
    all.add(member);
    size++;
  }
}
