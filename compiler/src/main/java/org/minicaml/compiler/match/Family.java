package org.minicaml.compiler.match;

import java.util.List;

/** The constructors of a variant type, or the tags that a polymorphic variant can have. */
public final class Family {
  /**
   * A constructor.
   *
   * @param tag its integer if it is constant, else the tag of its block; a polymorphic one's hash
   */
  public record Member(String name, int arity, long tag) {
    /** Returns what tells it from its siblings. */
    Long key() {
      return 2 * tag + Math.min(arity, 1);
    }
  }

  /** What the type at one pattern adds to its family. */
  public interface Instance {
    /** Returns whether no value can be made with a constructor, as an argument's type is empty. */
    boolean excludes(Member member);
  }

  private final List<Member> members;
  private final boolean polymorphic;
  private final boolean closed;
  private final int constants;

  private Family(List<Member> members, boolean polymorphic, boolean closed) {
    this.members = List.copyOf(members);
    this.polymorphic = polymorphic;
    this.closed = closed;
    int count = 0;
    for (Member member : members) {
      count += member.arity() == 0 ? 1 : 0;
    }
    this.constants = count;
  }

  public static Family variant(List<Member> members) {
    return new Family(members, false, true);
  }

  /** Returns tags, whose blocks hold a hash and then an argument. If open, there may be others. */
  public static Family polymorphic(List<Member> members, boolean closed) {
    return new Family(members, true, closed);
  }

  public List<Member> members() {
    return members;
  }

  boolean isPolymorphic() {
    return polymorphic;
  }

  /** Returns whether the two have one layout, as a type and its re-export do. */
  boolean isAlike(Family other) {
    return polymorphic == other.polymorphic
        && (polymorphic
            || (constants == other.constants && members.size() == other.members.size()));
  }

  boolean isClosed() {
    return closed;
  }

  /** Returns how many different integers a value can be. */
  int constants() {
    return closed ? constants : Integer.MAX_VALUE;
  }

  /** Returns how many different tags a value that is a block can have. */
  int blocks() {
    return closed ? members.size() - constants : Integer.MAX_VALUE;
  }
}
