package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.match.Family;
import org.minicaml.compiler.match.Head;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;

/** Describes types to the match compiler, each once, however many patterns mention it. */
final class Families {
  private final Map<Object, Family> families = new HashMap<>();
  private final Map<TypeConstructor, Head> records = new HashMap<>();
  private final Map<TypeConstructor, List<Constructor>> blocks = new HashMap<>();

  Head head(Constructor constructor, Type type) {
    Family family = families.get(constructor.owner());
    if (family == null) {
      List<Family.Member> members = new ArrayList<>();
      for (Constructor sibling : constructor.owner().constructors()) {
        members.add(member(sibling));
      }
      family = Family.variant(members);
      families.put(constructor.owner(), family);
    }
    return new Head.Constructor(member(constructor), family, new TypeOfPattern(type));
  }

  Head head(String tag, boolean hasArgument, Type type) {
    Type.Variants variants = (Type.Variants) type.representation();
    Family family = families.get(variants);
    if (family == null) {
      List<Family.Member> members = new ArrayList<>();
      for (Map.Entry<String, Tag> entry : variants.tags().entrySet()) {
        Tag sibling = entry.getValue();
        // No value has a tag that must be both with and without an argument.
        if (!sibling.constant() || sibling.arguments().isEmpty()) {
          members.add(member(entry.getKey(), !sibling.constant()));
        }
      }
      family = Family.polymorphic(members, variants.isClosed());
      families.put(variants, family);
    }
    return new Head.Constructor(member(tag, hasArgument), family, new TypeOfPattern(type));
  }

  Head head(TypeConstructor record) {
    Head head = records.get(record);
    if (head == null) {
      List<String> labels = new ArrayList<>();
      for (Field field : record.fields()) {
        labels.add(field.name());
      }
      head = new Head.Product(labels.size(), labels);
      records.put(record, head);
    }
    return head;
  }

  /** Returns whether a type has no values because it is a variant without constructors. */
  static boolean isEmpty(Type type) {
    return Shape.unfold(type) instanceof Type.Named named
        && named.constructor().shape() == TypeConstructor.Shape.VARIANT
        && named.constructor().constructors().isEmpty();
  }

  /** Returns the constructors that have arguments, by their tags. */
  private List<Constructor> blocksOf(TypeConstructor variant) {
    List<Constructor> found = blocks.get(variant);
    if (found == null) {
      found = new ArrayList<>();
      for (Constructor constructor : variant.constructors()) {
        if (!constructor.arguments().isEmpty()) {
          found.add(constructor);
        }
      }
      blocks.put(variant, found);
    }
    return found;
  }

  /** The type of a pattern. It is looked into only for a match that seems to leave a case out. */
  private final class TypeOfPattern implements Family.Instance {
    private final Type type;

    TypeOfPattern(Type type) {
      this.type = type;
    }

    @Override
    public boolean excludes(Family.Member member) {
      if (member.arity() == 0 || !(Shape.unfold(type) instanceof Type.Named named)) {
        return false;
      }
      List<Constructor> constructors = blocksOf(named.constructor());
      if (member.tag() >= constructors.size()) {
        return false;
      }
      for (Type declared : constructors.get((int) member.tag()).arguments()) {
        int parameter = named.constructor().parameters().indexOf(declared.resolve());
        if (isEmpty(parameter < 0 ? declared : named.parts().get(parameter))) {
          return true;
        }
      }
      return false;
    }
  }

  private static Family.Member member(Constructor constructor) {
    return new Family.Member(constructor.name(), constructor.arguments().size(), constructor.tag());
  }

  private static Family.Member member(String tag, boolean hasArgument) {
    return new Family.Member(tag, hasArgument ? 1 : 0, Tag.hash(tag));
  }
}
