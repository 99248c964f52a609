package org.minicaml.compiler.cps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.minicaml.compiler.anf.Anf;
import org.minicaml.compiler.anf.AnfVerifier;
import org.minicaml.compiler.anf.Atom;
import org.minicaml.compiler.anf.Names;
import org.minicaml.compiler.anf.Operation;
import org.minicaml.compiler.anf.Sort;
import org.minicaml.compiler.anf.Var;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.runtime.program.Block;
import org.minicaml.runtime.program.Exit;
import org.minicaml.runtime.program.Function;
import org.minicaml.runtime.program.Op;
import org.minicaml.runtime.program.Operand;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.ProgramVerifier;
import org.minicaml.runtime.program.Rep;
import org.minicaml.runtime.program.Site;
import org.minicaml.runtime.program.Statics;

class VerifiersTest {
  private final Names names = new Names(Poller.idle());
  private final Var x = names.fresh("x", Sort.INT);
  private final Var y = names.fresh("y", Sort.INT);
  private final Cps.Let defineY = new Cps.Let(y, Operation.of(Op.ADD, x, x));

  private static Cps.Cont cont(List<Var> parameters, Cps.Exit exit, Cps.Stmt... body) {
    return new Cps.Cont(parameters, List.of(body), exit, Site.NONE);
  }

  private static Cps.Exit jump(int target, Atom... atoms) {
    return new Cps.Jump(target, List.of(atoms));
  }

  private Cps.Exit branch(int then, int otherwise) {
    return new Cps.Branch(Op.EQ, x, Atom.UNIT, then, otherwise);
  }

  private Cps.Fun fun(Cps.Cont... conts) {
    return new Cps.Fun(names.fresh("f", Sort.NOT_FLOAT), Sort.ANY, List.of(conts), Site.NONE);
  }

  private static void refuse(String complaint, Cps.Fun fun) {
    assertThatThrownBy(() -> CpsVerifier.verify(fun, false)).hasMessageContaining(complaint);
  }

  @Test
  void aBindingMustDominateItsUses() {
    Cps.Cont entry = cont(List.of(x), branch(1, 2));
    refuse(
        "out of scope: y",
        fun(entry, cont(List.of(), jump(2), defineY), cont(List.of(), jump(Cps.RETURN, y))));
  }

  @Test
  void aVariableIsBoundOnce() {
    refuse("bound twice: y", fun(cont(List.of(x), jump(Cps.RETURN, y), defineY, defineY)));
  }

  @Test
  void aContinuationGetsWhatItTakes() {
    Cps.Cont join = cont(List.of(y), jump(Cps.RETURN, y));
    refuse("wrong number", fun(cont(List.of(x), jump(1)), join));
    refuse("wrong sort", fun(cont(List.of(x), jump(1, Atom.real(1))), join));
  }

  @Test
  void aLoopHasOneEntry() {
    refuse(
        "irreducible",
        fun(cont(List.of(x), branch(1, 2)), cont(List.of(), jump(2)), cont(List.of(), jump(1))));
  }

  @Test
  void aScannedObjectHoldsOnlyValues() {
    Operation pair = Operation.allocate(0, false, List.of(x, Atom.word(3)), Site.NONE);
    refuse("not a value", fun(cont(List.of(x), jump(Cps.RETURN, y), new Cps.Let(y, pair))));
  }

  @Test
  void aFunctionIsClosedOnlyAfterConversion() {
    Cps.Fix capturing = new Cps.Fix(List.of(fun(cont(List.of(y), jump(Cps.RETURN, x)))), false);
    Cps.Fun outer = fun(cont(List.of(x), jump(Cps.RETURN, x), capturing));
    CpsVerifier.verify(outer, false);
    assertThatThrownBy(() -> CpsVerifier.verify(outer, true))
        .hasMessageContaining("out of scope: x");
  }

  private void refuse(String complaint, Anf body) {
    Anf.Function function =
        new Anf.Function(names.fresh("f", Sort.ANY), List.of(x), Sort.ANY, body, Site.NONE);
    assertThatThrownBy(() -> AnfVerifier.verify(function)).hasMessageContaining(complaint);
  }

  @Test
  void aTermKeepsItsBindingsAndLabelsToItself() {
    Anf.End returnY = new Anf.Return(y);
    Anf inner = new Anf(List.of(new Anf.Let(y, defineY.operation())), returnY);
    refuse("out of scope: y", new Anf(List.of(new Anf.Guard(x, inner)), returnY));

    Anf.Label label = new Anf.Label(0);
    Anf.End exit = new Anf.Exit(label, List.of());
    refuse(
        "does not fit",
        new Anf(List.of(new Anf.Catch(new Anf(List.of(), exit), label, List.of())), exit));
  }

  @Test
  void aProgramReadsNothingBeforeItIsSet() {
    Function.Builder builder = new Function.Builder();
    Block entry = new Block(List.of(), Site.NONE);
    Operand unset = builder.local(Rep.WORD);
    entry.end(new Exit.Return(unset));
    Program program = new Program(List.of(builder.build(0, "f", entry, Site.NONE)), Statics.NONE);
    assertThatThrownBy(() -> ProgramVerifier.verify(program))
        .hasMessageContaining("before it is set");
  }

  @Test
  void eachRecordReportsItsOwnKind() throws ReflectiveOperationException {
    Map<Class<?>, Object> blanks =
        Map.of(int.class, 0, boolean.class, false, List.class, List.of());
    for (Class<?> family : List.of(Anf.Step.class, Anf.End.class, Cps.Exit.class, Exit.class)) {
      for (Class<?> member : family.getPermittedSubclasses()) {
        Constructor<?> constructor = member.getDeclaredConstructors()[0];
        Object[] arguments = new Object[constructor.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
          arguments[i] = blanks.get(constructor.getParameterTypes()[i]);
        }
        Object kind = family.getMethod("kind").invoke(constructor.newInstance(arguments));
        assertThat(kind).hasToString(member.getSimpleName().toUpperCase(Locale.ROOT));
      }
    }
  }
}
