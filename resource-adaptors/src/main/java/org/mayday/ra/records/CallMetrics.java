package org.mayday.ra.records;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.rows.Match;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.MediaRecord;

/** Counts of calls. A label takes only values that the operator or a standard has named, never one that a caller made up. */
public final class CallMetrics {
    /** RFC 5031 4.2, RFC 8147 and RFC 6881. */
    private static final Set<String> SERVICES = Stream.of(
                    "sos",
                    "sos.ambulance",
                    "sos.animal-control",
                    "sos.ecall",
                    "sos.fire",
                    "sos.gas",
                    "sos.marine",
                    "sos.mountain",
                    "sos.physician",
                    "sos.poison",
                    "sos.police",
                    "test.sos")
            .map(name -> "urn:service:" + name)
            .collect(Collectors.toSet());

    private final Predicate<String> isPsap;
    private final Counter calls;
    private final Counter defaultRouted;
    private final Histogram ringing;
    private final Counter bearers;
    private final Counter relayed;

    public CallMetrics(PrometheusRegistry registry, Predicate<String> isPsap) {
        this.isPsap = isPsap;
        calls = Counter.builder()
                .name("mayday_emergency_calls_total")
                .help("Emergency requests that have had their final response")
                .labelNames("service", "psap", "outcome")
                .withoutExemplars()
                .register(registry);
        defaultRouted = Counter.builder()
                .name("mayday_default_routed_calls_total")
                .help("Emergency requests whose location had no route")
                .withoutExemplars()
                .register(registry);
        bearers = Counter.builder()
                .name("mayday_bearers_total")
                .help("What came of the requests for a bearer")
                .labelNames("result")
                .withoutExemplars()
                .register(registry);
        relayed = Counter.builder()
                .name("mayday_relayed_calls_total")
                .help("Ended calls whose audio went through a relay, by the ways in which it came")
                .labelNames("audio")
                .withoutExemplars()
                .register(registry);
        ringing = Histogram.builder()
                .name("mayday_time_to_ringing_seconds")
                .help("From the request to the first 18x, or to a 2xx that came without one")
                .classicOnly()
                .classicUpperBounds(0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16)
                .withoutExemplars()
                .register(registry);
    }

    void count(CallRecord record) {
        String psap = record.psap()
                .map(name -> isPsap.test(name) ? name : "looked-up")
                .orElse("none");
        calls.labelValues(label(record.caller.service), psap, record.outcome().toString())
                .inc();
        if (record.routing.match == Match.DEFAULT) {
            defaultRouted.inc();
        }
        if (record.ringingMillis != CallRecord.NEVER) {
            ringing.observe(record.ringingMillis / 1000.0);
        } else if (record.outcome() == CallOutcome.ANSWERED) {
            ringing.observe(record.finalMillis / 1000.0);
        }
    }

    void countBearer(String result) {
        bearers.labelValues(result.startsWith("granted") ? "granted" : result.startsWith("lost") ? "lost" : "refused")
                .inc();
    }

    /** False if no relay has reported on the call. */
    boolean countAudio(MediaRecord media) {
        if (media.fromHandset == null || media.fromPsap == null) {
            return false;
        }
        long ways = Stream.of(media.fromHandset, media.fromPsap)
                .filter(stream -> stream.packets > 0)
                .count();
        relayed.labelValues(ways == 2 ? "both-ways" : ways == 1 ? "one-way" : "none")
                .inc();
        return true;
    }

    void countLimited(ServiceUrn service) {
        calls.labelValues(label(service), "none", "limited").inc();
    }

    /** Since the node started. */
    public Map<String, Long> byOutcome() {
        Map<String, Long> counts = new TreeMap<>();
        calls.collect()
                .getDataPoints()
                .forEach(point -> counts.merge(point.getLabels().get("outcome"), (long) point.getValue(), Long::sum));
        return counts;
    }

    public long defaultRouted() {
        return defaultRouted.getLongValue();
    }

    private static String label(ServiceUrn service) {
        String urn = service.toString();
        return SERVICES.contains(urn)
                ? urn
                : service.parent().map(CallMetrics::label).orElse("other");
    }
}
