package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.types.core.Constructor;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.Spelling;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;

/**
 * Chooses between constructors, or fields, of one name. The type that is known at the place
 * decides; where none is, the latest declaration does.
 */
final class Labels {
  private final Context context;
  private final Map<Integer, String> tagsByHash = new HashMap<>();

  Labels(Context context) {
    this.context = context;
  }

  /** Returns the constructor that a name means in a value of type {@code known}. */
  Bound constructor(LongName name, Type known) {
    TypeConstructor type =
        context.head(known) instanceof Type.Named named ? named.constructor() : null;
    boolean directed =
        type != null && (type == Predefined.EXN || type.shape() == TypeConstructor.Shape.VARIANT);
    Bound latest = context.names.label(Namespace.CONSTRUCTOR, name);
    if (directed && (latest == null || owner(latest) != type)) {
      Bound chosen = choose(Namespace.CONSTRUCTOR, name, requireNonNull(type));
      if (chosen != null) {
        return chosen;
      }
      if (latest == null
          && type != Predefined.EXN
          && !name.isQualified()
          && !Predefined.ALL.contains(type)) {
        throw absent(Namespace.CONSTRUCTOR, name, known, type.constructors());
      }
    }
    if (latest == null) {
      throw context.names.unbound(Namespace.CONSTRUCTOR, name);
    }
    return latest;
  }

  /** Returns the record type that {@code known} is, if it is one. */
  @Nullable TypeConstructor recordType(Type known) {
    return context.head(known) instanceof Type.Named named
            && named.constructor().shape() == TypeConstructor.Shape.RECORD
        ? named.constructor()
        : null;
  }

  /** Returns the field that a name means in a value of type {@code known}. */
  Field field(LongName name, Type known) {
    return fields(List.of(name), known, false).get(0);
  }

  /** Returns the fields of one record that some names mean. They may have to be all that it has. */
  List<Field> fields(List<LongName> written, Type known, boolean complete) {
    List<LongName> names = qualifyAlike(written);
    TypeConstructor type = recordType(known);
    if (type == null) {
      type = guess(names, complete);
    }
    List<Field> fields = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (LongName name : names) {
      Field field = type.field(name.name());
      if (field == null
          || (name.isQualified() && choose(Namespace.FIELD, name, canonical(type)) == null)) {
        throw absent(
            Namespace.FIELD,
            name,
            recordType(known) == null ? type.generic() : known,
            type.fields());
      }
      if (!seen.add(name.name())) {
        throw new CompileException(name.span(), "The field " + name.name() + " is given twice");
      }
      fields.add(field);
    }
    return fields;
  }

  /** Checks that no other tag in the script stands for the same integer as this one. */
  void noteTag(String tag, Span span) {
    String other = tagsByHash.putIfAbsent(Tag.hash(tag), tag);
    if (other != null && !other.equals(tag)) {
      throw new CompileException(
          span,
          "The tags `" + other + " and `" + tag + " have the same hash value",
          "Rename one of them.");
    }
  }

  private @Nullable Bound choose(Namespace namespace, LongName name, TypeConstructor type) {
    Constructor own =
        namespace == Namespace.CONSTRUCTOR && !name.isQualified()
            ? type.constructor(name.name())
            : null;
    if (own != null) {
      return new Bound(new Member.OfConstructor(own), null);
    }
    for (Bound candidate : context.names.labels(namespace, name)) {
      if (owner(candidate) == type) {
        return candidate;
      }
    }
    return null;
  }

  /** Returns the latest record type that has all the fields, and if possible no others. */
  private TypeConstructor guess(List<LongName> names, boolean complete) {
    Bound latest = context.names.label(Namespace.FIELD, names.get(0));
    if (latest == null) {
      throw context.names.unbound(Namespace.FIELD, names.get(0));
    }
    TypeConstructor best = declaringType(latest);
    if (hasAll(best, names) && (!complete || best.fields().size() == names.size())) {
      return best;
    }
    for (Bound candidate : context.names.labels(Namespace.FIELD, names.get(0))) {
      TypeConstructor type = declaringType(candidate);
      if (hasAll(type, names)) {
        if (!complete || type.fields().size() == names.size()) {
          return type;
        }
        best = hasAll(best, names) ? best : type;
      }
    }
    return best;
  }

  private boolean hasAll(TypeConstructor type, List<LongName> names) {
    for (LongName name : names) {
      context.effort.step();
      if (type.field(name.name()) == null) {
        return false;
      }
    }
    return true;
  }

  /** In <code>{M.a = 1; b = 2}</code> the one module stands for all. */
  private static List<LongName> qualifyAlike(List<LongName> names) {
    for (LongName qualified : names) {
      if (qualified.isQualified()) {
        List<LongName> alike = new ArrayList<>();
        for (LongName name : names) {
          alike.add(
              name.isQualified()
                  ? name
                  : new LongName(qualified.modules(), name.name(), name.span()));
        }
        return alike;
      }
    }
    return names;
  }

  private static TypeConstructor declaringType(Bound label) {
    return label.member() instanceof Member.OfField field
        ? field.field().owner()
        : ((Member.OfConstructor) label.member()).constructor().owner();
  }

  private TypeConstructor owner(Bound label) {
    return canonical(declaringType(label));
  }

  /**
   * Returns the original of a type that may be declared again, as in {@code type t = u = A | B}.
   */
  private TypeConstructor canonical(TypeConstructor type) {
    return type.manifest() != null && context.head(type.generic()) instanceof Type.Named named
        ? named.constructor()
        : type;
  }

  private static CompileException absent(
      Namespace namespace, LongName name, Type type, List<?> members) {
    List<String> names = new ArrayList<>();
    for (Object member : members) {
      names.add(member.toString());
    }
    String noun = namespace == Namespace.FIELD ? "field" : "constructor";
    List<String> hints = Spelling.hints(name.name(), names);
    if (hints.isEmpty() && !names.isEmpty()) {
      hints = List.of("It has " + Wording.list(names) + ".");
    }
    return Context.error(
        name.span(),
        "Unbound " + namespace.noun() + " " + name + ": the type " + type + " has no such " + noun,
        hints);
  }
}
