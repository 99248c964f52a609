package org.minicaml.examples.rules;

import java.time.Duration;
import java.util.Map;
import org.minicaml.Limits;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** The tenants, and what each may use. Only these exist, which also bounds the meters' tags. */
@ConfigurationProperties("rules")
record Plans(Map<String, Plan> tenants) {
  record Plan(DataSize heap, long fuel, Duration timeout, int maxRules) {
    Limits limits() {
      return Limits.defaults().withHeap(heap.toBytes()).withFuel(fuel).withTimeout(timeout);
    }
  }
}
