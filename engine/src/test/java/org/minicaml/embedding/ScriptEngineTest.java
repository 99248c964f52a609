package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.minicaml.embedding.Engines.assertStopped;
import static org.minicaml.embedding.Engines.eval;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.minicaml.CompilationException;
import org.minicaml.EvaluationException;
import org.minicaml.ExitException;
import org.minicaml.InputException;
import org.minicaml.LimitException.Limit;
import org.minicaml.Limits;

class ScriptEngineTest {
  private final ScriptEngine engine = Engines.standard();
  private final Compilable compiler = (Compilable) engine;

  @Test
  void isFoundByNameAndExtension() {
    ScriptEngineManager manager = new ScriptEngineManager();
    assertThat(manager.getEngineByName("MiniCaml")).isInstanceOf(Invocable.class);
    assertThat(manager.getEngineByExtension("ml")).isInstanceOf(Compilable.class);
    assertThat(engine.getFactory().getParameter("THREADING")).isEqualTo("MULTITHREADED");
    assertThat(engine.getFactory().getParameter("other")).isNull();
  }

  @Test
  void returnsTheLastItemIfItIsAnExpression() throws Exception {
    assertThat(engine.eval("let x = 20;; x + 1")).isEqualTo(21L);
    assertThat(engine.eval("1;; let y = 2")).isNull();
    assertThat(engine.eval("")).isNull();
    assertThat(engine.eval(new StringReader("x * 2"))).isEqualTo(40L);
  }

  @Test
  void compilesWithoutBindingsAndChecksThemAtEachEvaluation() throws Exception {
    CompiledScript script = compiler.compile("print_string \"ran\";\nfloat quantity *. price");
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("quantity", 2, "prize", 1.5)));
    InputException missing =
        catchThrowableOfType(InputException.class, () -> script.eval(bindings));
    assertThat(missing).hasMessageContainingAll("<eval>:2:19", "Unbound value price", "prize");
    assertThat(List.of(missing.getLineNumber(), missing.getColumnNumber())).containsExactly(2, 19);
    bindings.put("price", "free");
    assertThatThrownBy(() -> script.eval(bindings)).hasMessageContaining("price is a String");
    assertThat(out.toString()).isEmpty();
    bindings.put("price", 1.5);
    assertThat(script.eval(bindings)).isEqualTo(3.0);
  }

  @Test
  void libraryNamesWinOverTheHosts() throws Exception {
    assertThat(eval("max 1 (Host.get \"max\")", "max", 7)).isEqualTo(7L);
    assertThat(eval("Host.get \"OUT\" ^ \"!\"", "OUT", "a")).isEqualTo("a!");
    assertThatThrownBy(() -> eval("x + 1 < max", "x", 1, "max", 2))
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining("Host.get \"max\"");
  }

  @Test
  void engineScopeHidesGlobalScope() throws Exception {
    engine.getBindings(ScriptContext.GLOBAL_SCOPE).putAll(Map.of("a", 1, "b", 2));
    engine.put("b", 20);
    assertThat(engine.eval("a + b")).isEqualTo(21L);
    assertThat(engine.eval("a + b", new SimpleBindings())).isEqualTo(3L);
    assertThat(engine.getContext().getAttributesScope("a")).isEqualTo(ScriptContext.GLOBAL_SCOPE);
  }

  @Test
  void asksLazyBindingsOnlyForWhatTheScriptUses() throws Exception {
    Set<Object> asked = new HashSet<>();
    Bindings lazy =
        (Bindings)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Bindings.class},
                (proxy, method, arguments) -> {
                  assertThat(method.getName()).isIn("containsKey", "get");
                  asked.add(arguments[0]);
                  return method.getName().equals("get") ? 4 : "n".equals(arguments[0]);
                });
    assertThat(engine.eval("let twice = 2 * n;; succ twice", lazy)).isEqualTo(9L);
    assertThat(asked).containsExactly("n");
    assertThatThrownBy(() -> engine.eval("m + 1", lazy)).hasMessageContaining("Unbound value m");
  }

  @Test
  void usesTheContextsStreams() throws Exception {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ScriptContext context = new SimpleScriptContext();
    context.setWriter(out);
    context.setErrorWriter(err);
    assertThatThrownBy(() -> engine.eval("read_line ()", context))
        .hasMessageContaining("End_of_file");
    context.setReader(new StringReader("é😀\nnext\n"));
    engine.eval("String.iter print_char (read_line ()); prerr_string \"oops\"", context);
    assertThat(engine.eval("read_line ()", context)).isEqualTo("next");
    assertThatThrownBy(() -> engine.eval("print_int 1; raise Exit", context))
        .hasMessageContaining("Exit");
    assertThat(List.of(out.toString(), err.toString())).containsExactly("é😀1", "oops");
  }

  @Test
  void aWriterThatFailsIsTheCause() {
    IOException broken = new IOException("disk full");
    engine
        .getContext()
        .setWriter(
            new Writer() {
              @Override
              public void write(char[] text, int start, int count) throws IOException {
                throw broken;
              }

              @Override
              public void flush() {}

              @Override
              public void close() {}
            });
    assertThatThrownBy(() -> engine.eval("print_string \"a\""))
        .isInstanceOf(EvaluationException.class)
        .cause()
        .isSameAs(broken);
  }

  @Test
  void errorsShowTheFileAndTheLine() {
    engine.put(ScriptEngine.FILENAME, "rule.ml");
    assertThatThrownBy(() -> engine.eval("let a = 1\nlet b = a + \"x\""))
        .isInstanceOf(CompilationException.class)
        .hasMessageContainingAll("rule.ml:2:13", "let b = a + \"x\"", "^", "string", "int");
    assertThatThrownBy(() -> engine.eval("let f n = 10 / n;;\n1 + f (int_of_string \"0\")"))
        .isInstanceOf(EvaluationException.class)
        .hasMessageContainingAll("rule.ml:1:11", "Division_by_zero", "rule.ml:2:5");
  }

  @Test
  void anErrorInAnEarlierScriptShowsThatScript() throws Exception {
    engine.eval("let first l =\n  List.hd l + 1");
    assertThatThrownBy(() -> engine.eval("let other = 0\nlet unrelated = first []"))
        .hasMessageContainingAll("Failure(\"hd\")", "List.hd l + 1");
  }

  @Test
  void exitEndsOnlyTheEvaluation() throws Exception {
    assertThat(engine.eval("exit 0")).isNull();
    assertThatThrownBy(() -> engine.eval("exit 4"))
        .isInstanceOfSatisfying(ExitException.class, e -> assertThat(e.status()).isEqualTo(4));
  }

  @Test
  void bindingsCanSetOneEvaluationsLimits() throws Exception {
    String spin = "while true do () done";
    Bindings bindings = new SimpleBindings();
    bindings.put(Limits.ATTRIBUTE, Limits.defaults().withFuel(1000));
    assertStopped(Limit.FUEL, () -> engine.eval(spin, bindings));
    engine.put("minicaml.timeout", "200ms");
    assertStopped(Limit.TIME, () -> engine.eval(spin));
    engine.put("minicaml.timeout", "soon");
    assertThatThrownBy(() -> engine.eval("1")).hasMessageContaining("minicaml.timeout");
  }

  @Test
  void systemPropertiesSetTheLimitsOfNewEngines() throws Exception {
    try {
      System.setProperty("minicaml.max-output", "3");
      assertStopped(Limit.OUTPUT, () -> eval("print_string \"four\""));
      System.setProperty("minicaml.max-output", "plenty");
      assertThatThrownBy(() -> eval("1")).hasMessageContainingAll("minicaml.max-output", "plenty");
    } finally {
      System.clearProperty("minicaml.max-output");
    }
    assertThat(eval("1")).isEqualTo(1L);
  }

  @Test
  void theFactoryWritesCodeThatRuns() throws Exception {
    ScriptEngineFactory factory = engine.getFactory();
    String text = "a \"b\" \\ %d (* é\n";
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    engine.put("bean", Map.of("type", (LongUnaryOperator) n -> n + 1));
    String program =
        factory.getProgram(
            "let n = 2",
            factory.getOutputStatement(text),
            "print_int (" + factory.getMethodCallSyntax("Int", "max", "n", "-1") + ")",
            factory.getMethodCallSyntax("bean", "type", "n * 2"));
    assertThat(engine.eval(program)).isEqualTo(5L);
    assertThat(out.toString()).isEqualTo(text + "2");
  }

  @Test
  void refusesNullsAsTheSpecificationSays() {
    assertThatThrownBy(() -> engine.eval((String) null)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> engine.eval("1", (Bindings) null))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> engine.put(null, 1)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> engine.get("")).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> engine.getBindings(7)).isInstanceOf(IllegalArgumentException.class);
  }
}
