package org.minicaml.compiler.lambda;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.minicaml.compiler.lambda.Lambda.UNIT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.minicaml.runtime.program.Site;

class LambdaVerifierTest {
  private final Variable x = new Variable("x", ValueKind.ANY);
  private final Lambda.ExitLabel label = new Lambda.ExitLabel();

  @Test
  void aVariableIsUsedOnlyInItsScope() {
    assertBroken(new Lambda.If(UNIT, let(UNIT), new Lambda.Var(x)), "x is used outside its scope");
    assertBroken(new Lambda.Try(new Lambda.Var(x), x, UNIT), "x is used outside its scope");
  }

  @Test
  void aVariableIsBoundOnce() {
    assertBroken(new Lambda.If(UNIT, let(UNIT), let(UNIT)), "x is bound twice");
  }

  @Test
  void anExitStaysInItsCatchAndItsFunction() {
    Lambda exit = new Lambda.Exit(label, List.of());
    Lambda function = new Lambda.Function("f", List.of(x), ValueKind.ANY, exit, Site.NONE);
    assertBroken(new Lambda.Catch(UNIT, label, List.of(), exit), "outside its catch");
    assertBroken(new Lambda.Catch(function, label, List.of(), UNIT), "outside its catch");
    assertBroken(new Lambda.Catch(exit, label, List.of(x), UNIT), "wrong number of arguments");
  }

  @Test
  void aPrimitiveHasItsOperands() {
    assertBroken(
        new Lambda.Prim(Primitive.INT_ADD, List.of(UNIT), ValueKind.INT, Site.NONE),
        "wrong number of operands");
  }

  @Test
  void theKeysOfASwitchAreDistinct() {
    Lambda.Case one = new Lambda.Case(1, UNIT);
    assertBroken(new Lambda.Switch(UNIT, List.of(one, one), null), "key of two cases");
  }

  private Lambda let(Lambda body) {
    return new Lambda.Let(List.of(new Lambda.Bind(x, UNIT)), body);
  }

  private static void assertBroken(Lambda term, String fault) {
    assertThatIllegalStateException()
        .isThrownBy(() -> LambdaVerifier.verify(term))
        .withMessageContaining(fault);
  }
}
