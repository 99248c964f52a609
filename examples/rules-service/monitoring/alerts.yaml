groups:
  - name: minicaml
    rules:
      - alert: ScriptsFailing
        expr: |
          sum by (tenant) (rate(minicaml_eval_seconds_count{outcome=~".*error"}[5m]))
            / sum by (tenant) (rate(minicaml_eval_seconds_count[5m])) > 0.05
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Over 5% of the evaluations of {{ $labels.tenant }} fail.

      - alert: ScriptsReachingLimits
        expr: |
          sum by (tenant) (rate(minicaml_eval_seconds_count{outcome=~".*limit"}[5m]))
            / sum by (tenant) (rate(minicaml_eval_seconds_count[5m])) > 0.01
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Over 1% of the evaluations of {{ $labels.tenant }} are stopped by a limit.

      - alert: ScriptBudgetNearlySpent
        expr: minicaml_budget_used_bytes / minicaml_budget_limit_bytes > 0.9
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: Scripts hold over 90% of the memory that they share.

      - alert: ScriptBudgetSpent
        expr: increase(minicaml_budget_refusals_total[5m]) > 0
        labels:
          severity: critical
        annotations:
          summary: Scripts within their own limits are being refused memory.

      - alert: NativeCodeUnavailable
        expr: minicaml_native_available == 0
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: Hot scripts are interpreted, many times slower. The log says why.
