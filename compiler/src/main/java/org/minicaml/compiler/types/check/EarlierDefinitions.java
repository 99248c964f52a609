package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.CheckedScript;
import org.minicaml.compiler.types.core.Freezer;
import org.minicaml.compiler.types.core.Rewriter;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.tree.Address;
import org.minicaml.compiler.types.tree.Ident;

/**
 * The definitions of earlier scripts that this one uses.
 *
 * <p>They are shared and never change, so each weak type in them is a constant. Here it is a
 * variable again, and if this script binds that, the host is told what it has been settled to.
 */
final class EarlierDefinitions {
  private final Context context;
  private final Map<Definition, Bound> known = new HashMap<>();
  private final List<CheckedScript.Import> imports = new ArrayList<>();
  private final Map<TypeConstructor, Type> unsettled = new LinkedHashMap<>();
  private @Nullable Rewriter thaw;
  private boolean usesModule;

  EarlierDefinitions(Context context) {
    this.context = context;
  }

  @Nullable Bound find(Namespace namespace, String name) {
    Definition definition = context.host.definition(namespace, name);
    if (definition == null) {
      return null;
    }
    Bound bound = known.get(definition);
    if (bound == null) {
      bound = bind(definition);
      known.put(definition, bound);
    }
    return bound;
  }

  /** Returns the scheme of a value, with what is known of the weak types in it. */
  Type schemeOf(Bound value) {
    Type scheme = ((Member.Value) value.member()).type();
    return usesModule && value.address() instanceof Address.Dot ? thaw(scheme) : scheme;
  }

  List<CheckedScript.Import> imports() {
    return List.copyOf(imports);
  }

  /** Returns the weak types that the script has bound. The others become constants again. */
  Map<TypeConstructor, Type> settle() {
    Map<TypeConstructor, Type> settled = new LinkedHashMap<>();
    for (Map.Entry<TypeConstructor, Type> weak : unsettled.entrySet()) {
      if (weak.getValue().resolve() instanceof Type.Variable variable) {
        Freezer.fix(variable, weak.getKey());
      } else {
        settled.put(weak.getKey(), weak.getValue().resolve());
      }
    }
    return Collections.unmodifiableMap(settled);
  }

  private Bound bind(Definition definition) {
    Member member = definition.member();
    if (!definition.hasSlot()) {
      return new Bound(member, definition.inLibrary());
    }
    Ident ident = new Ident(member.name());
    imports.add(new CheckedScript.Import(definition, ident));
    usesModule |= member instanceof Member.OfModule;
    if (member instanceof Member.Value value) {
      member = new Member.Value(value.name(), thaw(value.type()), value.primitive());
    }
    return new Bound(member, new Address.Local(ident));
  }

  private Type thaw(Type scheme) {
    if (thaw == null) {
      thaw = new Thaw();
    }
    return thaw.type(scheme);
  }

  private final class Thaw extends Rewriter {
    private int depth;

    Thaw() {
      super(context.effort);
    }

    @Override
    protected boolean replaces(TypeConstructor constructor) {
      return constructor.origin() == TypeConstructor.Origin.WEAK;
    }

    @Override
    protected Type replace(TypeConstructor weak, List<Type> arguments) {
      Type settled = context.host.settled(weak);
      if (settled == null) {
        unsettled.putIfAbsent(weak, new Type.Variable(Type.GLOBAL, weak.name().substring(1)));
        return requireNonNull(unsettled.get(weak));
      }
      depth = TooComplex.deeper(depth);
      Type thawed = type(settled);
      depth--;
      return thawed;
    }
  }
}
