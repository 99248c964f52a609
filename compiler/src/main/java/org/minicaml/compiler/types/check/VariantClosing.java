package org.minicaml.compiler.types.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Tag;
import org.minicaml.compiler.types.core.TooComplex;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.TypedPattern;

/**
 * Decides the bounds that a match puts on polymorphic variant types (Garrigue, 2004). A type is
 * closed to the tags that the match names if the match would not be exhaustive otherwise. If it
 * stays open, those tags are present in it.
 */
final class VariantClosing {
  /**
   * A row of patterns, as a list whose tails the rows made from it share.
   *
   * @param counts false once the row has been chosen by a column that leaves out some head
   */
  private record Row(@Nullable TypedPattern first, @Nullable Row rest, boolean counts) {
    Row counted(boolean still) {
      return still == counts ? this : new Row(first, rest, still);
    }
  }

  /** The rows of a matrix by the head of their first pattern, and the rows that match any head. */
  private static final class Split {
    final Map<Object, List<Row>> byHead = new LinkedHashMap<>();
    final Map<Object, TypedPattern> samples = new HashMap<>();
    final List<Row> defaults = new ArrayList<>();
  }

  private static final Row END = new Row(null, null, true);
  private static final String MISMATCH =
      "These cases match values of type %s, but they are matched against %s";

  private final Context context;
  private final List<TypedPattern.Variant> variants;
  private final List<Type> toClose = new ArrayList<>();

  /** The tags that the match names anywhere, for each type. */
  private final Map<Type, Set<String>> named = new HashMap<>();

  VariantClosing(Context context, List<TypedPattern.Variant> variants) {
    this.context = context;
    this.variants = variants;
  }

  void close(List<TypedPattern> cases) {
    List<Row> rows = new ArrayList<>();
    for (TypedPattern pattern : cases) {
      rows.add(new Row(pattern, END, true));
    }
    for (TypedPattern.Variant variant : variants) {
      context.effort.poller().step();
      named.computeIfAbsent(identity(variant.type()), type -> new HashSet<>()).add(variant.tag());
    }
    isExhaustive(rows, true, 0);
    Set<Type> closing = new HashSet<>();
    for (Type type : toClose) {
      closing.add(identity(type));
    }
    Map<Type, List<TypedPattern.Variant>> byType = new LinkedHashMap<>();
    for (TypedPattern.Variant variant : variants) {
      context.effort.poller().step();
      byType.computeIfAbsent(identity(variant.type()), type -> new ArrayList<>()).add(variant);
    }
    for (Map.Entry<Type, List<TypedPattern.Variant>> entry : byType.entrySet()) {
      bound(entry.getKey(), entry.getValue(), closing.contains(entry.getKey()));
    }
  }

  private Type identity(Type type) {
    Type head = context.head(type);
    return ((Type.Variants) head).isClosed() && head != type.resolve() ? type.resolve() : head;
  }

  private void bound(Type type, List<TypedPattern.Variant> matched, boolean closed) {
    Type.Variants row = (Type.Variants) context.head(type);
    if (row.isRigid() || row.isExact()) {
      return;
    }
    SortedMap<String, Tag> tags = new TreeMap<>();
    for (TypedPattern.Variant variant : matched) {
      context.effort.poller().step();
      tags.putIfAbsent(
          variant.tag(),
          Tag.of(!closed, variant.argument() == null ? null : variant.argument().type()));
    }
    for (Map.Entry<String, Tag> tag : row.tags().entrySet()) {
      context.effort.poller().step();
      if (closed && tag.getValue().present()) {
        tags.putIfAbsent(tag.getKey(), tag.getValue());
      }
    }
    context.unify(
        new Type.Variants(context.level, tags, closed), row, matched.get(0).span(), MISMATCH);
  }

  /** Returns whether rows match every value, if variant types have just the tags that they name. */
  private boolean isExhaustive(List<Row> matrix, boolean closing, int depth) {
    List<Row> rows = matrix;
    while (!rows.isEmpty() && rows.get(0).rest() != null) {
      Split split = new Split();
      for (Row row : rows) {
        add(row.first(), requireNonNull(row.rest()).counted(row.counts()), split);
      }
      if (!split.byHead.isEmpty()) {
        return isExhaustive(split, closing, TooComplex.deeper(depth));
      }
      rows = split.defaults;
    }
    for (Row row : rows) {
      if (row.counts()) {
        return true;
      }
    }
    return false;
  }

  private boolean isExhaustive(Split split, boolean closing, int depth) {
    TypedPattern sample = split.samples.values().iterator().next();
    boolean complete = isComplete(sample, split.byHead.size());
    if (!complete && !closing) {
      return isExhaustive(split.defaults, false, depth);
    }
    boolean heads = true;
    for (Map.Entry<Object, List<Row>> entry : split.byHead.entrySet()) {
      int arity = parts(requireNonNull(split.samples.get(entry.getKey()))).size();
      List<Row> rows = new ArrayList<>();
      for (Row row : entry.getValue()) {
        rows.add(row.counted(complete && row.counts()));
      }
      for (Row row : split.defaults) {
        rows.add(prepend(Collections.nCopies(arity, null), row));
      }
      heads &= isExhaustive(rows, closing, depth);
    }
    if (closing
        && sample instanceof TypedPattern.Variant
        && !isExhaustive(split.defaults, false, depth)) {
      toClose.add(sample.type());
    }
    return heads;
  }

  /** Returns whether so many different heads like {@code sample} are all that there are. */
  private boolean isComplete(TypedPattern sample, int heads) {
    return switch (sample.kind()) {
      case VARIANT -> heads >= requireNonNull(named.get(identity(sample.type()))).size();
      case CONSTRUCT ->
          heads == ((TypedPattern.Construct) sample).constructor().owner().constructors().size();
      case TUPLE, RECORD_OF, LAZY -> true;
      case ANY, VARIABLE, ALIAS, OR, LITERAL, RANGE, ARRAY_OF -> false;
    };
  }

  private void add(@Nullable TypedPattern pattern, Row rest, Split split) {
    context.effort.step();
    if (pattern == null
        || pattern instanceof TypedPattern.Any
        || pattern instanceof TypedPattern.Variable) {
      split.defaults.add(rest);
    } else if (pattern instanceof TypedPattern.Alias alias) {
      add(alias.pattern(), rest, split);
    } else if (pattern instanceof TypedPattern.Or or) {
      for (TypedPattern alternative : or.alternatives()) {
        add(alternative, rest, split);
      }
    } else {
      Object head = head(pattern);
      split.samples.putIfAbsent(head, pattern);
      split
          .byHead
          .computeIfAbsent(head, key -> new ArrayList<>())
          .add(prepend(parts(pattern), rest));
    }
  }

  private Row prepend(List<? extends @Nullable TypedPattern> patterns, Row rest) {
    context.effort.allocate(1 + patterns.size());
    Row row = rest;
    for (int i = patterns.size() - 1; i >= 0; i--) {
      row = new Row(patterns.get(i), row, rest.counts());
    }
    return row;
  }

  private static Object head(TypedPattern pattern) {
    return switch (pattern.kind()) {
      case LITERAL -> ((TypedPattern.Literal) pattern).value();
      case RANGE ->
          List.of(((TypedPattern.Range) pattern).first(), ((TypedPattern.Range) pattern).last());
      case CONSTRUCT ->
          List.of(((TypedPattern.Construct) pattern).constructor().name(), parts(pattern).size());
      case VARIANT -> List.of(((TypedPattern.Variant) pattern).tag(), parts(pattern).size());
      case ARRAY_OF -> parts(pattern).size();
      case ANY, VARIABLE, ALIAS, OR, TUPLE, RECORD_OF, LAZY -> pattern.kind();
    };
  }

  private static List<? extends @Nullable TypedPattern> parts(TypedPattern pattern) {
    return switch (pattern.kind()) {
      case ANY, VARIABLE, ALIAS, OR, LITERAL, RANGE -> List.of();
      case TUPLE -> ((TypedPattern.Tuple) pattern).elements();
      case CONSTRUCT -> ((TypedPattern.Construct) pattern).arguments();
      case ARRAY_OF -> ((TypedPattern.ArrayOf) pattern).elements();
      case LAZY -> List.of(((TypedPattern.Lazy) pattern).pattern());
      case VARIANT -> argument((TypedPattern.Variant) pattern);
      case RECORD_OF -> fields((TypedPattern.RecordOf) pattern);
    };
  }

  private static List<TypedPattern> argument(TypedPattern.Variant variant) {
    return variant.argument() == null ? List.of() : List.of(variant.argument());
  }

  private static List<TypedPattern> fields(TypedPattern.RecordOf record) {
    List<Field> declared = record.fields().get(0).field().owner().fields();
    List<TypedPattern> all =
        new ArrayList<>(
            Collections.nCopies(
                declared.size(), new TypedPattern.Any(record.type(), record.span())));
    for (TypedPattern.FieldPattern field : record.fields()) {
      all.set(field.field().index() - declared.get(0).index(), field.pattern());
    }
    return all;
  }
}
