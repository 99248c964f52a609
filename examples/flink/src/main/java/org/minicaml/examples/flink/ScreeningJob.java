package org.minicaml.examples.flink;

import java.util.List;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.minicaml.CompilationException;

/** Screens a stream of made-up payments with a script, on a local cluster. */
public final class ScreeningJob {
  static final int PARALLELISM = 2;

  static final String RULE =
      """
      let limit = match event.country with "US" -> 9_950.0 | _ -> 9_900.0 in
      if event.amount > limit then
        Some (Printf.sprintf "payment %d: %.2f is above %.0f" event.id event.amount limit)
      else None
      """;

  private static final List<String> COUNTRIES = List.of("US", "DE", "JP");

  /** What the script sees as {@code event}. */
  public record Payment(long id, double amount, String country) {
    static Payment sample(long id) {
      return new Payment(id, (double) (id * 37 % 10_000), COUNTRIES.get((int) (id % 3)));
    }
  }

  private ScreeningJob() {}

  /** Takes no arguments. Each line it prints starts with the number of the subtask. */
  public static void main(String[] arguments) throws Exception {
    StreamExecutionEnvironment cluster = localCluster();
    SingleOutputStreamOperator<String> alerts = screen(payments(cluster, 2_000), RULE);
    alerts.print();
    alerts.getSideOutput(ScriptOperator.FAILURES).printToErr();
    cluster.execute("screening");
  }

  static StreamExecutionEnvironment localCluster() {
    Configuration configuration = new Configuration();
    configuration.set(RestOptions.BIND_ADDRESS, "127.0.0.1");
    configuration.setString("jobmanager.bind-host", "127.0.0.1");
    configuration.setString("taskmanager.bind-host", "127.0.0.1");
    return StreamExecutionEnvironment.createLocalEnvironment(PARALLELISM, configuration);
  }

  static DataStream<Payment> payments(StreamExecutionEnvironment cluster, long count) {
    return cluster.fromSequence(1, count).map(Payment::sample).rebalance();
  }

  static SingleOutputStreamOperator<String> screen(DataStream<Payment> payments, String rule)
      throws CompilationException {
    return payments.process(new ScriptOperator<>("screen.ml", rule, Payment.class), Types.STRING);
  }
}
