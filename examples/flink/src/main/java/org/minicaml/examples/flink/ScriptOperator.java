package org.minicaml.examples.flink;

import java.util.Map;
import java.util.Optional;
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
import org.minicaml.TypeToken;

/**
 * Runs a script on each event, which it sees as {@code event}, and emits the text of a {@code
 * Some}. If the script fails on an event, that goes to {@link #FAILURES} and the job goes on.
 *
 * <p>Only the source text travels to the task managers; each compiles it once.
 */
final class ScriptOperator<E> extends ProcessFunction<E, String> {
  static final OutputTag<String> FAILURES = new OutputTag<>("failures", Types.STRING);

  private static final long serialVersionUID = 1;
  private static final TypeToken<Optional<String>> RESULT = new TypeToken<>() {};

  /** Fuel, unlike time, stops a script at the same point when an event is replayed. */
  private static final MiniCaml MINICAML =
      MiniCaml.builder()
          .limits(Limits.defaults().withHeap(8 << 20).withFuel(1_000_000).withoutTimeout())
          .build();

  private final String name;
  private final String source;
  private final Class<E> eventType;
  private transient Script<Optional<String>> script;

  /**
   * Checks the script now, so that a bad one is refused before the job is submitted.
   *
   * @throws CompilationException if it does not fit the type of the events
   */
  ScriptOperator(String name, String source, Class<E> eventType) throws CompilationException {
    this.name = name;
    this.source = source;
    this.eventType = eventType;
    script = compile();
  }

  @Override
  public void open(OpenContext context) throws CompilationException {
    script = compile();
  }

  @Override
  public void processElement(E event, Context context, Collector<String> results) {
    try {
      script.evaluate(Map.of("event", event)).ifPresent(results::collect);
    } catch (MiniCamlException e) {
      context.output(FAILURES, event + ": " + e.diagnostic().message());
    }
  }

  private Script<Optional<String>> compile() throws CompilationException {
    return MINICAML.compile(name, source, Signature.returning(RESULT).input("event", eventType));
  }
}
