package org.minicaml.examples.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.junit.jupiter.api.Test;
import org.minicaml.CompilationException;
import org.minicaml.examples.flink.ScreeningJob.Payment;

class ScreeningJobTest {
  private static final int PAYMENTS = 20_000;

  @Test
  void everySubtaskRaisesTheAlertsThatTheRuleDescribes() throws Exception {
    List<String> alerts =
        ScreeningJob.screen(payments(PAYMENTS), ScreeningJob.RULE)
            .map(new PrefixSubtask())
            .executeAndCollect(PAYMENTS);

    assertThat(alerts.stream().map(alert -> alert.substring(0, 1)).distinct())
        .containsExactlyInAnyOrder("0", "1");
    assertThat(alerts.stream().map(alert -> alert.substring(1)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(expectedAlerts());
  }

  @Test
  void anEventThatSendsTheScriptIntoALoopIsSetAside() throws Exception {
    String rule = "while event.id = 2 do () done; Some (string_of_int event.id)";
    SingleOutputStreamOperator<String> results = ScreeningJob.screen(payments(3), rule);

    List<String> all =
        results.union(results.getSideOutput(ScriptOperator.FAILURES)).executeAndCollect(10);

    assertThat(all).hasSize(3).contains("1", "3");
    assertThat(all).anySatisfy(line -> assertThat(line).contains("id=2", "fuel limit"));
  }

  @Test
  void aBadScriptIsRefusedBeforeTheJobStarts() {
    assertThatThrownBy(() -> ScreeningJob.screen(payments(1), "Some event.contry"))
        .isInstanceOf(CompilationException.class)
        .hasMessageContaining("contry");
  }

  private static DataStream<Payment> payments(int count) {
    return ScreeningJob.payments(ScreeningJob.localCluster(), count);
  }

  private static List<String> expectedAlerts() {
    return LongStream.rangeClosed(1, PAYMENTS)
        .mapToObj(Payment::sample)
        .filter(payment -> payment.amount() > limit(payment))
        .map(
            payment ->
                String.format(
                    Locale.ROOT,
                    "payment %d: %.2f is above %d",
                    payment.id(),
                    payment.amount(),
                    limit(payment)))
        .toList();
  }

  private static int limit(Payment payment) {
    return payment.country().equals("US") ? 9_950 : 9_900;
  }

  private static final class PrefixSubtask extends RichMapFunction<String, String> {
    private static final long serialVersionUID = 1;

    @Override
    public String map(String alert) {
      return getRuntimeContext().getTaskInfo().getIndexOfThisSubtask() + alert;
    }
  }
}
