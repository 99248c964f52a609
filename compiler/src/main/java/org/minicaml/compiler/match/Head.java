package org.minicaml.compiler.match;

import java.util.List;
import org.minicaml.compiler.lambda.Lambda;

/** What one test can tell about a value. */
public sealed interface Head {
  /** The forms. */
  enum Kind {
    PRODUCT,
    LAZY,
    CONSTRUCTOR,
    RANGE,
    LITERAL,
    LENGTH,
    EXCEPTION
  }

  Kind kind();

  /** Returns an object that is equal for heads of one kind that are known to be the same. */
  Object key();

  /** Returns whether every value of the type has this head. */
  default boolean isAlone() {
    return false;
  }

  /**
   * Returns whether two heads belong to one type. Those that meet at a place need not, if it has
   * the type {@code 'a. 'a}; but then no value is ever there.
   */
  default boolean isAlike(Head other) {
    return kind() == other.kind();
  }

  /** A tuple, or a record if it has labels. */
  record Product(int size, List<String> labels) implements Head {
    @Override
    public Kind kind() {
      return Kind.PRODUCT;
    }

    @Override
    public Object key() {
      return Kind.PRODUCT;
    }

    @Override
    public boolean isAlone() {
      return true;
    }
  }

  /** A lazy value. Its one argument is never left out, since matching must force it. */
  record Lazy() implements Head {
    @Override
    public Kind kind() {
      return Kind.LAZY;
    }

    @Override
    public Object key() {
      return Kind.LAZY;
    }

    @Override
    public boolean isAlone() {
      return true;
    }
  }

  /** A constructor of a variant, or a tag of a polymorphic one. */
  record Constructor(Family.Member member, Family family, Family.Instance instance)
      implements Head {
    @Override
    public Kind kind() {
      return Kind.CONSTRUCTOR;
    }

    @Override
    public Object key() {
      return member.key();
    }

    @Override
    public boolean isAlone() {
      return family.isClosed() && family.members().size() == 1;
    }

    @Override
    public boolean isAlike(Head other) {
      return other instanceof Constructor that && family.isAlike(that.family);
    }
  }

  /** The characters from {@code first} to {@code last}, or one integer. */
  record Range(long first, long last, boolean character) implements Head {
    @Override
    public Kind kind() {
      return Kind.RANGE;
    }

    @Override
    public Object key() {
      return first;
    }

    @Override
    public boolean isAlike(Head other) {
      return other instanceof Range that && character == that.character;
    }
  }

  /** A string, float, int32 or int64. */
  record Literal(Lambda constant) implements Head {
    @Override
    public Kind kind() {
      return Kind.LITERAL;
    }

    @Override
    public Object key() {
      if (constant instanceof Lambda.Real real) {
        return real.value() + 0.0; // The two zeros are one pattern.
      }
      if (constant instanceof Lambda.BoxedInt boxed) {
        return boxed.value();
      }
      return ((Lambda.Text) constant).bytes();
    }

    @Override
    public boolean isAlike(Head other) {
      return other instanceof Literal that && constant.kind() == that.constant.kind();
    }
  }

  /** An array of this length. */
  record Length(int length) implements Head {
    @Override
    public Kind kind() {
      return Kind.LENGTH;
    }

    @Override
    public Object key() {
      return length;
    }
  }

  /**
   * An exception. Two with different keys may still be one, unless both numbers are constants.
   *
   * @param number a term without binders or effects
   */
  record Raised(String name, int arity, Object key, Lambda number) implements Head {
    @Override
    public Kind kind() {
      return Kind.EXCEPTION;
    }

    boolean mayAlias(Raised other) {
      return !(number instanceof Lambda.Int && other.number instanceof Lambda.Int);
    }
  }
}
