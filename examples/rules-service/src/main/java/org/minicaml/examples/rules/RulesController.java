package org.minicaml.examples.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.CompilationException;
import org.minicaml.Diagnostic;
import org.minicaml.LimitException;
import org.minicaml.MiniCamlException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The HTTP interface. A rule's failure is a problem document that holds its diagnostic. */
@RestController
@RequestMapping("/tenants/{tenant}/rules/{rule:[\\w-]{1,64}}")
final class RulesController {
  private static final int MAX_RULE_BYTES = 64 << 10;

  record Saved(List<Diagnostic> diagnostics) {}

  private final Map<String, Tenant> tenants = new HashMap<>();

  RulesController(Plans plans, MeterRegistry registry) {
    plans.tenants().forEach((name, plan) -> tenants.put(name, new Tenant(name, plan, registry)));
  }

  @PutMapping
  Saved save(@PathVariable String tenant, @PathVariable String rule, InputStream body)
      throws IOException, CompilationException {
    byte[] source = body.readNBytes(MAX_RULE_BYTES + 1);
    if (source.length > MAX_RULE_BYTES) {
      throw new ResponseStatusException(
          HttpStatus.CONTENT_TOO_LARGE, "A rule has at most " + MAX_RULE_BYTES + " bytes");
    }
    return new Saved(find(tenant).save(rule, new String(source, UTF_8)));
  }

  @DeleteMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@PathVariable String tenant, @PathVariable String rule) {
    find(tenant).delete(rule);
  }

  @PostMapping("/quote")
  Tenant.Quote quote(
      @PathVariable String tenant, @PathVariable String rule, @RequestBody Order order)
      throws MiniCamlException {
    return find(tenant).quote(rule, order);
  }

  @ExceptionHandler
  ProblemDetail explain(MiniCamlException failure) {
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(
            HttpStatus.UNPROCESSABLE_CONTENT, failure.diagnostic().message());
    problem.setProperty("diagnostics", List.of(failure.diagnostic()));
    if (failure instanceof LimitException stopped) {
      problem.setProperty("limit", stopped.limit());
      if (stopped.limit() == LimitException.Limit.BUDGET) {
        // The service is short of memory, and the rule is not at fault.
        problem.setStatus(HttpStatus.SERVICE_UNAVAILABLE);
      }
    }
    return problem;
  }

  private Tenant find(String name) {
    Tenant tenant = tenants.get(name);
    if (tenant == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such tenant");
    }
    return tenant;
  }
}
