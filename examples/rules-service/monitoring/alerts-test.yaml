# promtool test rules alerts-test.yaml
rule_files:
  - alerts.yaml

tests:
  - name: only the tenant in trouble is named
    interval: 1m
    input_series:
      - series: minicaml_eval_seconds_count{tenant="trial", outcome="success"}
        values: 0+80x15
      - series: minicaml_eval_seconds_count{tenant="trial", outcome="error"}
        values: 0+18x15
      - series: minicaml_eval_seconds_count{tenant="premium", outcome="success"}
        values: 0+97x15
      - series: minicaml_eval_seconds_count{tenant="premium", outcome="input_error"}
        values: 0+1x15
      - series: minicaml_eval_seconds_count{tenant="premium", outcome="fuel_limit"}
        values: 0+2x15
    alert_rule_test:
      - alertname: ScriptsFailing
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, tenant: trial}
            exp_annotations: {summary: Over 5% of the evaluations of trial fail.}
      - alertname: ScriptsReachingLimits
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, tenant: premium}
            exp_annotations: {summary: Over 1% of the evaluations of premium are stopped by a limit.}

  - name: the shared budget warns, then runs out
    interval: 1m
    input_series:
      - series: minicaml_budget_limit_bytes
        values: 100+0x15
      - series: minicaml_budget_used_bytes
        values: 95+0x15
      - series: minicaml_budget_refusals_total
        values: 0+0x10 1+1x4
    alert_rule_test:
      - alertname: ScriptBudgetNearlySpent
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Scripts hold over 90% of the memory that they share.}
      - alertname: ScriptBudgetSpent
        eval_time: 8m
        exp_alerts: []
      - alertname: ScriptBudgetSpent
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: Scripts within their own limits are being refused memory.}

  - name: one instance has no native code
    interval: 1m
    input_series:
      - series: minicaml_native_available{instance="a"}
        values: 1+0x15
      - series: minicaml_native_available{instance="b"}
        values: 0+0x15
    alert_rule_test:
      - alertname: NativeCodeUnavailable
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, instance: b}
            exp_annotations: {summary: "Hot scripts are interpreted, many times slower. The log says why."}
