rule_files: [prometheus-rules.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="mayday",instance="a"}', values: "1 1 1 1 1 1 0 0"}
      - {series: 'mayday_check_up{instance="a",check="north"}', values: "1 0 0 1"}
      - {series: 'mayday_alarms_raised{instance="a",type="mayday.check.failed"}', values: "_ _ 1 stale"}
      - {series: 'mayday_alarms_raised{instance="a",type="disk.full"}', values: "1 1"}
      - {series: 'mayday_missed_calls{instance="a"}', values: "0 2 2 2 0"}
      - {series: 'mayday_peer_up{instance="a",kind="psap",name="desk"}', values: "0 0 0 1"}
    alert_rule_test:
      - {eval_time: 5m, alertname: MaydayDown, exp_alerts: []}
      - eval_time: 7m
        alertname: MaydayDown
        exp_alerts:
          - exp_labels: {severity: critical, job: mayday, instance: a}
            exp_annotations: {summary: "a takes no emergency calls, or does not answer"}
      - {eval_time: 1m, alertname: MaydayCheckFailing, exp_alerts: []}
      - eval_time: 2m
        alertname: MaydayCheckFailing
        exp_alerts:
          - exp_labels: {severity: critical, instance: a, check: north}
            exp_annotations: {summary: The test call north of a keeps failing}
      - eval_time: 3m
        alertname: MaydayMissedCall
        exp_alerts:
          - exp_labels: {severity: critical, instance: a}
            exp_annotations: {summary: "Missed emergency calls that nobody has followed up: 2"}
      - {eval_time: 4m, alertname: MaydayMissedCall, exp_alerts: []}
      - eval_time: 2m
        alertname: MaydayPeerDown
        exp_alerts:
          - exp_labels: {severity: warning, instance: a, kind: psap, name: desk}
            exp_annotations: {summary: The psap desk does not answer a}
      - eval_time: 1m
        alertname: MaydayAlarm
        exp_alerts:
          - exp_labels: {severity: warning, instance: a, type: disk.full}
            exp_annotations: {summary: a has the alarm disk.full; see mayday status}
  - interval: 1m
    input_series: []
    alert_rule_test:
      - eval_time: 6m
        alertname: MaydayNotScraped
        exp_alerts:
          - exp_labels: {severity: critical, job: mayday}
            exp_annotations: {summary: No Mayday node is being watched}
