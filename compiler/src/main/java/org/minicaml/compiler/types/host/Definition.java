package org.minicaml.compiler.types.host;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.SchemeEquality;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.SignaturePrinter;

/**
 * A name that a script defines at its top level, for later scripts to use. Immutable.
 *
 * <p>Two definitions are equal if a script that was checked against one is right for the other.
 */
public final class Definition {
  private final Member member;
  private final @Nullable Object linkage;

  public Definition(Member member) {
    this(member, null);
  }

  private Definition(Member member, @Nullable Object linkage) {
    this.member = member;
    this.linkage = linkage;
  }

  /** Returns this definition of a module, with what the translator needs to use it again. */
  public Definition linkedBy(Object translatorLinkage) {
    return new Definition(member, translatorLinkage);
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

  /** Returns whether it exists at run time, as values, exceptions and modules do. */
  public boolean hasSlot() {
    return member.hasSlot();
  }

  /** Returns the type of a value, or of a module as a record of its values and modules. */
  public @Nullable ValueType type() {
    if (member instanceof Member.Value value) {
      return ValueType.of(value.type());
    }
    return member instanceof Member.OfModule module ? ValueType.of(module.shape()) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Definition that)) {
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
   * Returns the definition as a signature shows it; nothing for a variant's constructor or a field.
   */
  @Override
  public String toString() {
    return SignaturePrinter.print(member);
  }
}
