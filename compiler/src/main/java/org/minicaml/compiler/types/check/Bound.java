package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.ModuleShape;
import org.minicaml.compiler.types.tree.Address;

/** What a name means here, and where that is at run time, if it exists then. */
record Bound(Member member, @Nullable Address address) {
  /** Returns a member of the module at {@code module}. */
  static Bound in(@Nullable Address module, Member member) {
    boolean exists = module != null && member.hasSlot();
    return new Bound(
        member,
        exists ? new Address.Dot(requireNonNull(module), member.namespace(), member.name()) : null);
  }

  /** Returns the address of what is named in code, and not only in a signature. */
  Address location() {
    return requireNonNull(address);
  }

  ModuleShape shape() {
    return ((Member.OfModule) member).shape();
  }
}
