package org.minicaml.compiler.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.LambdaPrinter;
import org.minicaml.compiler.match.Decision.Branch;
import org.minicaml.runtime.program.Layout;

/** A path through a decision tree that ends in failure, written as a pattern. */
final class MissingCase {
  /** Where a pattern is written, from the place that needs parentheses least to most. */
  private enum Position {
    ALONE,
    LIST_HEAD,
    ARGUMENT
  }

  private final Place root;
  private final Map<Place, Branch> taken = new HashMap<>();
  private final Map<Place, Decision.Choice> declined = new HashMap<>();
  private boolean guarded;

  private MissingCase(Place root) {
    this.root = root;
  }

  /** Finds a failure that a value can reach, if possible one that no guard stands before. */
  static @Nullable MissingCase of(DecisionTree tree) {
    MissingCase missing = new MissingCase(tree.root);
    if (missing.search(tree.decision())) {
      return missing;
    }
    missing.guarded = true;
    return missing.search(tree.decision()) ? missing : null;
  }

  boolean isGuarded() {
    return guarded;
  }

  private boolean search(@Nullable Decision decision) {
    if (decision instanceof Decision.Leaf leaf) {
      return guarded && search(leaf.otherwise());
    }
    if (decision instanceof Decision.Choice choice) {
      if (mayDecline(choice) && search(choice.otherwise())) {
        declined.put(choice.place(), choice);
        return true;
      }
      for (Branch branch : choice.branches()) {
        if (!isExcluded(branch.head()) && search(branch.next())) {
          taken.put(choice.place(), branch);
          return true;
        }
      }
    }
    return decision instanceof Decision.Fail;
  }

  private static boolean mayDecline(Decision.Choice choice) {
    boolean closed =
        choice.branches().get(0).head() instanceof Head.Constructor constructor
            && constructor.family().isClosed();
    return choice.otherwise() != null && (!closed || otherHead(choice.branches()) != null);
  }

  private static boolean isExcluded(Head head) {
    return head instanceof Head.Constructor constructor
        && constructor.instance().excludes(constructor.member());
  }

  @Override
  public String toString() {
    return write(root, Position.ALONE);
  }

  private String write(@Nullable Place place, Position position) {
    Branch branch = taken.get(place);
    if (branch != null) {
      return write(branch.head(), branch.parts(), position);
    }
    Decision.Choice choice = declined.get(place);
    Head other = choice == null ? null : otherHead(choice.branches());
    return other == null ? "_" : write(other, Map.of(), position);
  }

  private String write(Head head, Map<Integer, Place> parts, Position position) {
    return switch (head.kind()) {
      case PRODUCT -> product((Head.Product) head, parts);
      case LAZY -> applied("lazy", 1, parts, position);
      case CONSTRUCTOR -> constructor((Head.Constructor) head, parts, position);
      case RANGE -> scalar((Head.Range) head);
      case LITERAL -> literal(((Head.Literal) head).constant());
      case LENGTH -> "[|" + all(((Head.Length) head).length(), parts, "; ") + "|]";
      case EXCEPTION ->
          applied(((Head.Raised) head).name(), ((Head.Raised) head).arity(), parts, position);
    };
  }

  private String product(Head.Product product, Map<Integer, Place> parts) {
    if (product.labels().isEmpty()) {
      return "(" + all(product.size(), parts, ", ") + ")";
    }
    List<String> fields = new ArrayList<>();
    for (int i = 0; i < product.size(); i++) {
      String field = write(parts.get(i), Position.ALONE);
      if (!field.equals("_")) {
        fields.add(product.labels().get(i) + " = " + field);
      }
    }
    if (fields.isEmpty()) {
      return "_";
    }
    return "{ " + String.join("; ", fields) + (fields.size() < product.size() ? "; _ }" : " }");
  }

  private String constructor(Head.Constructor head, Map<Integer, Place> parts, Position position) {
    Family.Member member = head.member();
    if (member.name().equals("::")) {
      String list =
          write(parts.get(0), Position.LIST_HEAD) + " :: " + write(parts.get(1), Position.ALONE);
      return position == Position.ALONE ? list : "(" + list + ")";
    }
    return applied(
        (head.family().isPolymorphic() ? "`" : "") + member.name(),
        member.arity(),
        parts,
        position);
  }

  private String applied(String name, int arity, Map<Integer, Place> parts, Position position) {
    if (arity == 0) {
      return name;
    }
    String argument =
        arity == 1 ? write(parts.get(0), Position.ARGUMENT) : "(" + all(arity, parts, ", ") + ")";
    return position == Position.ARGUMENT
        ? "(" + name + " " + argument + ")"
        : name + " " + argument;
  }

  private String all(int count, Map<Integer, Place> parts, String separator) {
    List<String> written = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      written.add(write(parts.get(i), Position.ALONE));
    }
    return String.join(separator, written);
  }

  private static String scalar(Head.Range range) {
    if (!range.character()) {
      return Long.toString(range.first());
    }
    return range.first() == '\'' ? "'\\''" : "'" + LambdaPrinter.escape((int) range.first()) + "'";
  }

  private static String literal(Lambda constant) {
    if (constant instanceof Lambda.Real real) {
      return Double.toString(real.value());
    }
    if (constant instanceof Lambda.BoxedInt boxed) {
      return boxed.value() + (boxed.tag() == Layout.INT32 ? "l" : "L");
    }
    return LambdaPrinter.quote(((Lambda.Text) constant).bytes());
  }

  /** Returns a head that none of the branches has, or null if it has no name. */
  private static @Nullable Head otherHead(List<Branch> branches) {
    Set<Object> present = new HashSet<>();
    for (Branch branch : branches) {
      present.add(branch.head().key());
      if (branch.head() instanceof Head.Range range) {
        for (long other = range.first(); other < range.last(); other++) {
          present.add(other + 1);
        }
      }
    }
    for (int attempt = 0; ; attempt++) {
      Head candidate = candidate(branches.get(0).head(), attempt);
      if (candidate == null || (!present.contains(candidate.key()) && !isExcluded(candidate))) {
        return candidate;
      }
    }
  }

  /** Enumerates the heads of the type of {@code sample}, the simplest first. */
  private static @Nullable Head candidate(Head sample, int n) {
    return switch (sample.kind()) {
      case PRODUCT, LAZY, EXCEPTION -> null;
      case CONSTRUCTOR -> {
        Head.Constructor constructor = (Head.Constructor) sample;
        Family family = constructor.family();
        yield n < family.members().size()
            ? new Head.Constructor(family.members().get(n), family, constructor.instance())
            : null;
      }
      case RANGE -> {
        boolean character = ((Head.Range) sample).character();
        int code = character ? ('a' + n) % 256 : n;
        yield new Head.Range(code, code, character);
      }
      case LITERAL -> new Head.Literal(candidateLiteral(((Head.Literal) sample).constant(), n));
      case LENGTH -> new Head.Length(n);
    };
  }

  private static Lambda candidateLiteral(Lambda sample, int n) {
    if (sample instanceof Lambda.BoxedInt boxed) {
      return new Lambda.BoxedInt(boxed.tag(), n);
    }
    return sample instanceof Lambda.Real ? new Lambda.Real(n) : new Lambda.Text("*".repeat(n));
  }
}
