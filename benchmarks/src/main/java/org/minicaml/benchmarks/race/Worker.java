package org.minicaml.benchmarks.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.function.LongUnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.OneArgFunction;
import org.luaj.vm2.lib.jse.JsePlatform;
import org.minicaml.MiniCaml;
import org.minicaml.Tier;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Serves one workload on one engine of the JVM: reads lines with an n, and prints checksums. */
public final class Worker {
  private static final String ENTRY = "run";
  private static final String HOST_FUNCTION = "price_of";

  /** A workload's {@code run}, ready to be called. */
  interface Loaded {
    Object run(int n) throws Exception;
  }

  private Worker() {}

  /** Takes the names of a contestant and of a workload. */
  public static void main(String[] arguments) throws Exception {
    Loaded workload = load(Contestant.valueOf(arguments[0]), arguments[1]);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String n = requests.readLine(); n != null; n = requests.readLine()) {
      System.out.println(((Number) workload.run(Integer.parseInt(n))).longValue());
    }
  }

  static Loaded load(Contestant contestant, String workload) throws ScriptException {
    String source = contestant.language.source(workload);
    return switch (contestant) {
      case AUTO -> miniCaml(new ScriptEngineManager().getEngineByName("minicaml"), source);
      case NATIVE -> miniCaml(MiniCaml.builder().tier(Tier.NATIVE).build().newEngine(), source);
      case MACHINE -> miniCaml(MiniCaml.builder().tier(Tier.MACHINE).build().newEngine(), source);
      case GROOVY -> invocable(new ScriptEngineManager().getEngineByName("groovy"), source);
      case NASHORN ->
          invocable(
              new NashornScriptEngineFactory().getScriptEngine("--optimistic-types=true"), source);
      case RHINO -> rhino(source);
      case LUAJ -> luaj(source);
      case OCAMLOPT, BYTECODE, NODE, LUAJIT, GUILE ->
          throw new IllegalArgumentException(contestant + " does not run in a JVM");
    };
  }

  private static long priceOf(long item) {
    return item * 7 % 1000;
  }

  private static Loaded miniCaml(ScriptEngine engine, String source) throws ScriptException {
    engine.put(HOST_FUNCTION, (LongUnaryOperator) Worker::priceOf);
    return invocable(engine, source);
  }

  private static Loaded invocable(ScriptEngine engine, String source) throws ScriptException {
    engine.eval(source);
    return n -> ((Invocable) engine).invokeFunction(ENTRY, n);
  }

  private static Loaded rhino(String source) {
    Context context = Context.enter();
    Scriptable scope = context.initStandardObjects();
    context.evaluateString(scope, source, "workload.js", 1, null);
    Function run = (Function) scope.get(ENTRY, scope);
    return n -> run.call(context, scope, scope, new Object[] {n});
  }

  /** LuaJ's {@code javax.script} engine is not {@code Invocable}. */
  private static Loaded luaj(String source) {
    Globals globals = JsePlatform.standardGlobals();
    globals.set(
        HOST_FUNCTION,
        new OneArgFunction() {
          @Override
          public LuaValue call(LuaValue item) {
            return valueOf((int) priceOf(item.checklong()));
          }
        });
    globals.load(source).call();
    return n -> globals.get(ENTRY).call(LuaValue.valueOf(n)).checklong();
  }
}
