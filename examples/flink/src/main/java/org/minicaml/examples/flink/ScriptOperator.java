package org.minicaml.examples.flink;

import java.util.Map;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.minicaml.CompilationException;
import org.minicaml.Limits;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;
import org.minicaml.Signature;

/**
 * Maps each event through a script, which sees it as {@code event}. A null result ({@code None})
 * drops the event. If the script fails on one, that goes to {@link #FAILURES} and the job goes on.
 *
 * <p>Only the source text travels to the task managers; each compiles it once.
 */
final class ScriptOperator<I, O> extends ProcessFunction<I, O> {
  static final OutputTag<String> FAILURES = new OutputTag<>("failures", Types.STRING);

  private static final long serialVersionUID = 1;

  /** Fuel, unlike time, stops a script at the same point when an event is replayed. */
  private static final MiniCaml MINICAML =
      MiniCaml.builder()
          .limits(Limits.defaults().withHeap(8 << 20).withFuel(1_000_000).withoutTimeout())
          .build();

  private final String name;
  private final String source;
  private final Class<I> eventType;
  private final Class<O> resultType;
  private transient Script<O> script;

  /**
   * Checks the script now, so that a bad one is refused before the job is submitted.
   *
   * @throws CompilationException if it does not fit the two types
   */
  ScriptOperator(String name, String source, Class<I> eventType, Class<O> resultType)
      throws CompilationException {
    this.name = name;
    this.source = source;
    this.eventType = eventType;
    this.resultType = resultType;
    script = compile();
  }

  @Override
  public void open(OpenContext context) throws CompilationException {
    script = compile();
  }

  @Override
  public void processElement(I event, Context context, Collector<O> results) {
    try {
      O result = script.evaluate(Map.of("event", event));
      if (result != null) {
        results.collect(result);
      }
    } catch (MiniCamlException e) {
      context.output(FAILURES, event + ": " + e.diagnostic().message());
    }
  }

  private Script<O> compile() throws CompilationException {
    return MINICAML.compile(
        name, source, Signature.returning(resultType).input("event", eventType));
  }
}
