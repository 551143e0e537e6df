# Alert rules for Prometheus. They expect the scrape job to be called mayday.
groups:
  - name: mayday
    rules:
      - alert: MaydayDown
        expr: up{job="mayday"} == 0 or mayday_healthy == 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} takes no emergency calls, or does not answer"
      - alert: MaydayNotScraped
        expr: absent(up{job="mayday"})
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: No Mayday node is being watched
      - alert: MaydayCheckFailing
        expr: mayday_check_up == 0 and on (instance) mayday_alarms_raised{type="mayday.check.failed"} > 0
        labels:
          severity: critical
        annotations:
          summary: "The test call {{ $labels.check }} of {{ $labels.instance }} keeps failing"
      - alert: MaydayMissedCall
        expr: mayday_missed_calls > 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "Missed emergency calls that nobody has followed up: {{ $value }}"
      - alert: MaydayPeerDown
        expr: mayday_peer_up == 0
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "The {{ $labels.kind }} {{ $labels.name }} does not answer {{ $labels.instance }}"
      - alert: MaydayAlarm
        expr: mayday_alarms_raised{type!~"mayday.check.failed|sip.peer-down"} > 0
        for: 1m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} has the alarm {{ $labels.type }}; see mayday status"
