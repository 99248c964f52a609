package org.minicaml.compiler.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Lambda.Case;
import org.minicaml.compiler.lambda.Primitive;
import org.minicaml.compiler.lambda.ValueKind;
import org.minicaml.runtime.program.Layout;
import org.minicaml.runtime.program.Site;

/** Generates the code that chooses among the heads of one value. */
final class HeadTests {
  /** Up to this many strings are tried in turn; more are searched by halves. */
  private static final int FEW_STRINGS = 6;

  /** The code for the values that have one head. */
  record Arm(Head head, Lambda body) {}

  private final Lambda value;
  private final Site site;

  /** Prepares to test a variable. */
  HeadTests(Lambda value, Site site) {
    this.value = value;
    this.site = site;
  }

  /**
   * Returns a choice among arms with distinct heads. Without {@code otherwise}, one of them fits.
   */
  Lambda choose(List<Arm> arms, @Nullable Lambda otherwise) {
    Arm first = arms.get(0);
    return switch (first.head().kind()) {
      case PRODUCT, LAZY -> first.body();
      case CONSTRUCTOR -> constructors(arms, otherwise);
      case RANGE -> ranges(arms, otherwise);
      case LITERAL -> literals(arms, otherwise);
      case LENGTH -> lengths(arms, otherwise);
      case EXCEPTION -> inTurn(arms, otherwise);
    };
  }

  private Lambda constructors(List<Arm> arms, @Nullable Lambda otherwise) {
    Family family = ((Head.Constructor) arms.get(0).head()).family();
    List<Case> constants = new ArrayList<>();
    List<Case> blocks = new ArrayList<>();
    for (Arm arm : arms) {
      Family.Member member = ((Head.Constructor) arm.head()).member();
      (member.arity() == 0 ? constants : blocks).add(new Case(member.tag(), arm.body()));
    }
    if (blocks.isEmpty() && (family.blocks() == 0 || constants.size() == 1)) {
      return switchOn(value, constants, otherwise);
    }
    Lambda tag =
        family.isPolymorphic()
            ? new Lambda.Field(value, 0, false, false, ValueKind.INT)
            : primitive(Primitive.TAG, value);
    if (family.constants() == 0 && constants.isEmpty()) {
      return switchOn(tag, blocks, otherwise);
    }
    boolean otherConstants = family.isPolymorphic() || constants.size() < family.constants();
    boolean otherBlocks = family.isPolymorphic() || blocks.size() < family.blocks();
    Shared rest = new Shared(otherwise, otherConstants && otherBlocks);
    Lambda ifConstant = switchOn(value, constants, otherConstants ? rest.use() : null);
    Lambda ifBlock = switchOn(tag, blocks, otherBlocks ? rest.use() : null);
    if (family.constants() == 1 && !family.isPolymorphic()) {
      return rest.around(new Lambda.If(value, ifBlock, ifConstant));
    }
    return rest.around(new Lambda.If(primitive(Primitive.IS_INT, value), ifConstant, ifBlock));
  }

  private Lambda ranges(List<Arm> arms, @Nullable Lambda otherwise) {
    List<Case> single = new ArrayList<>();
    List<Arm> wide = new ArrayList<>();
    for (Arm arm : arms) {
      Head.Range range = (Head.Range) arm.head();
      if (range.first() == range.last()) {
        single.add(new Case(range.first(), arm.body()));
      } else {
        wide.add(arm);
      }
    }
    return switchOn(value, single, wide.isEmpty() ? otherwise : inTurn(wide, otherwise));
  }

  private Lambda lengths(List<Arm> arms, @Nullable Lambda otherwise) {
    List<Case> cases = new ArrayList<>();
    for (Arm arm : arms) {
      cases.add(new Case(((Head.Length) arm.head()).length(), arm.body()));
    }
    return switchOn(primitive(Primitive.LENGTH, value), cases, otherwise);
  }

  private Lambda literals(List<Arm> arms, @Nullable Lambda otherwise) {
    if (arms.size() <= FEW_STRINGS || !(constantOf(arms.get(0)) instanceof Lambda.Text)) {
      return inTurn(arms, otherwise);
    }
    Map<Integer, Map<String, Arm>> byLength = new TreeMap<>();
    for (Arm arm : arms) {
      String text = ((Lambda.Text) constantOf(arm)).bytes();
      byLength.computeIfAbsent(text.length(), length -> new TreeMap<>()).put(text, arm);
    }
    Shared rest = new Shared(otherwise, true);
    List<Case> cases = new ArrayList<>();
    for (Map.Entry<Integer, Map<String, Arm>> entry : byLength.entrySet()) {
      cases.add(new Case(entry.getKey(), search(new ArrayList<>(entry.getValue().values()), rest)));
    }
    return rest.around(switchOn(primitive(Primitive.LENGTH, value), cases, rest.use()));
  }

  private Lambda search(List<Arm> sorted, Shared rest) {
    if (sorted.size() <= FEW_STRINGS) {
      return inTurn(sorted, rest.use());
    }
    int middle = sorted.size() / 2;
    Lambda order = primitive(Primitive.BYTES_COMPARE, value, constantOf(sorted.get(middle)));
    return new Lambda.If(
        primitive(Primitive.INT_LT, order, new Lambda.Int(0)),
        search(sorted.subList(0, middle), rest),
        search(sorted.subList(middle, sorted.size()), rest));
  }

  private Lambda inTurn(List<Arm> arms, @Nullable Lambda otherwise) {
    Lambda chain = otherwise;
    for (int i = arms.size() - 1; i > 0; i--) {
      chain = tryArm(arms.get(i), chain);
    }
    return tryArm(arms.get(0), chain);
  }

  private Lambda tryArm(Arm arm, @Nullable Lambda otherwise) {
    return otherwise == null ? arm.body() : new Lambda.If(hasHead(arm), arm.body(), otherwise);
  }

  private Lambda hasHead(Arm arm) {
    if (arm.head() instanceof Head.Range range) {
      return new Lambda.If(
          primitive(Primitive.INT_GE, value, new Lambda.Int(range.first())),
          primitive(Primitive.INT_LE, value, new Lambda.Int(range.last())),
          new Lambda.Int(0));
    }
    if (arm.head() instanceof Head.Raised raised) {
      Lambda number = new Lambda.Field(value, 0, false, false, ValueKind.INT);
      return primitive(Primitive.INT_EQ, number, raised.number());
    }
    Lambda constant = constantOf(arm);
    if (constant instanceof Lambda.BoxedInt boxed) {
      Lambda wide = value;
      if (boxed.tag() == Layout.INT32) {
        wide = new Lambda.Prim(Primitive.INT64_OF_INT32, List.of(value), ValueKind.NOT_FLOAT, site);
      }
      return primitive(Primitive.INT64_EQ, wide, new Lambda.BoxedInt(Layout.INT64, boxed.value()));
    }
    return primitive(
        constant instanceof Lambda.Real ? Primitive.FLOAT_EQ : Primitive.BYTES_EQUAL,
        value,
        constant);
  }

  private static Lambda constantOf(Arm arm) {
    return ((Head.Literal) arm.head()).constant();
  }

  private Lambda switchOn(Lambda key, List<Case> cases, @Nullable Lambda otherwise) {
    if (cases.isEmpty()) {
      return otherwise == null ? Lambda.UNIT : otherwise;
    }
    Case first = cases.get(0);
    if (cases.size() == 1 && otherwise == null) {
      return first.body();
    }
    if (cases.size() > (otherwise == null ? 2 : 1)) {
      return new Lambda.Switch(key, cases, otherwise);
    }
    Lambda second = otherwise == null ? cases.get(1).body() : otherwise;
    if (first.key() == 0) {
      return new Lambda.If(key, second, first.body());
    }
    if (otherwise == null && cases.get(1).key() == 0) {
      return new Lambda.If(key, first.body(), second);
    }
    return new Lambda.If(
        primitive(Primitive.INT_EQ, key, new Lambda.Int(first.key())), first.body(), second);
  }

  private Lambda primitive(Primitive primitive, Lambda... operands) {
    return new Lambda.Prim(primitive, List.of(operands), ValueKind.INT, site);
  }

  /** The code for all other values, behind a join point if several tests lead to it. */
  private static final class Shared {
    private final @Nullable Lambda code;
    private final Lambda.@Nullable ExitLabel label;

    Shared(@Nullable Lambda code, boolean usedTwice) {
      this.code = code;
      boolean isJump = code instanceof Lambda.Exit exit && exit.arguments().isEmpty();
      this.label = usedTwice && code != null && !isJump ? new Lambda.ExitLabel() : null;
    }

    @Nullable Lambda use() {
      return label == null ? code : new Lambda.Exit(label, List.of());
    }

    Lambda around(Lambda tests) {
      return label == null || code == null
          ? tests
          : new Lambda.Catch(tests, label, List.of(), code);
    }
  }
}
