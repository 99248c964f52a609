package org.minicaml.compiler.types.host;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.SchemeEquality;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.SignaturePrinter;
import org.minicaml.compiler.types.tree.Address;

/**
 * A name that a script defines at its top level, for later scripts to use. Immutable.
 *
 * <p>Two definitions are equal if a script that was checked against one is right for the other.
 */
public final class Definition {
  private final Member member;
  private final boolean opened;
  private final @Nullable Address inLibrary;
  private final @Nullable Object linkage;

  public Definition(Member member) {
    this(member, false, null, null);
  }

  private Definition(
      Member member, boolean opened, @Nullable Address inLibrary, @Nullable Object linkage) {
    this.member = member;
    this.opened = opened;
    this.inLibrary = inLibrary;
    this.linkage = linkage;
  }

  /** Returns this definition of a module, with what the translator needs to use it again. */
  public Definition linkedBy(Object translatorLinkage) {
    return new Definition(member, opened, inLibrary, translatorLinkage);
  }

  /** Returns a name that a top-level {@code open} leaves in scope. The library's need no slot. */
  public static Definition opened(Member member, @Nullable Address address) {
    Address root = address;
    while (root instanceof Address.Dot dot) {
      root = dot.module();
    }
    return new Definition(member, true, root instanceof Address.Unit ? address : null, null);
  }

  /** Returns where the library has it, if it is a name from an open module of the library. */
  public @Nullable Address inLibrary() {
    return inLibrary;
  }

  public @Nullable Object linkage() {
    return linkage;
  }

  public Member member() {
    return member;
  }

  public Namespace namespace() {
    return member.namespace();
  }

  public String name() {
    return member.name();
  }

  /** Returns whether the host keeps a value for it, as it does for a value, exception or module. */
  public boolean hasSlot() {
    return member.hasSlot() && inLibrary == null;
  }

  /** Returns the type of a value, or of a module as a record of its values and modules. */
  public @Nullable ValueType type() {
    if (!hasSlot()) {
      return null;
    }
    if (member instanceof Member.Value value) {
      return ValueType.of(value.type());
    }
    return member instanceof Member.OfModule module ? ValueType.of(module.shape()) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Definition that) || !Objects.equals(inLibrary, that.inLibrary)) {
      return false;
    }
    if (member instanceof Member.Value mine && that.member instanceof Member.Value theirs) {
      return mine.name().equals(theirs.name())
          && Objects.equals(mine.primitive(), theirs.primitive())
          && SchemeEquality.identical(mine.type(), theirs.type());
    }
    return member.equals(that.member) && linkage == that.linkage;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  /**
   * Returns the definition as a signature shows it; nothing for a variant's constructor, a field,
   * or what is merely opened.
   */
  @Override
  public String toString() {
    return opened ? "" : SignaturePrinter.print(member);
  }
}
