package org.minicaml.examples.rules;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.Evaluation;
import org.minicaml.MiniCaml;
import org.minicaml.MiniCamlException;
import org.minicaml.Script;
import org.minicaml.Signature;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** One tenant's rules, compiled and in memory. Thread-safe. */
final class Tenant {
  private static final Signature<Double> PRICING =
      Signature.returning(double.class).input("order", Order.class);

  /** A price, and what it took to work it out. */
  record Quote(double total, long fuel, long peakMemory) {}

  private final MiniCaml miniCaml;
  private final int maxRules;
  private final Map<String, Script<Double>> rules = new ConcurrentHashMap<>();

  Tenant(String name, Plans.Plan plan, MeterRegistry registry) {
    miniCaml =
        MiniCaml.builder().limits(plan.limits()).registry(registry).tags("tenant", name).build();
    maxRules = plan.maxRules();
  }

  /** Saves a rule and returns its warnings. One that is refused leaves the old rule in place. */
  List<Diagnostic> save(String name, String source) throws CompilationException {
    Script<Double> rule = miniCaml.compile(name + ".ml", source, PRICING);
    synchronized (this) {
      if (rules.size() >= maxRules && !rules.containsKey(name)) {
        throw new ResponseStatusException(
            HttpStatus.CONFLICT, "This tenant already has its " + maxRules + " rules");
      }
      rules.put(name, rule);
    }
    return rule.warnings();
  }

  void delete(String name) {
    if (rules.remove(name) == null) {
      throw noSuchRule();
    }
  }

  Quote quote(String name, Order order) throws MiniCamlException {
    Script<Double> rule = rules.get(name);
    if (rule == null) {
      throw noSuchRule();
    }
    // What a tenant's rule prints must not reach the service's own log.
    Evaluation<Double> evaluation =
        rule.newEvaluation(Map.of("order", order))
            .output(Writer.nullWriter())
            .errorOutput(Writer.nullWriter());
    double total = evaluation.run();
    if (!Double.isFinite(total)) {
      throw new ResponseStatusException(HttpStatus.UNPROCESSABLE_CONTENT, "The rule gave " + total);
    }
    return new Quote(total, evaluation.report().fuel(), evaluation.report().peakMemory());
  }

  private static ResponseStatusException noSuchRule() {
    return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such rule");
  }
}
