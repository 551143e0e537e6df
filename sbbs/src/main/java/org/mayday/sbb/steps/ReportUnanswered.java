package org.mayday.sbb.steps;

import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.NextHop;
import org.mayday.profiles.rows.Trunk;
import org.mayday.ra.sip.type.PeerHealth;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Topology;

/** Raises {@code sip.none-answered} when no candidate of a search has taken a request, and clears it when one has. */
public final class ReportUnanswered implements Step<SipResponse> {
    private final PeerHealth health;

    public ReportUnanswered(PeerHealth health) {
        this.health = health;
    }

    @Override
    public Outcome<SipResponse> apply(Call<SipResponse> call, Topology topology) {
        call.find(Report.class)
                .filter(report -> report.isFinal() && !topology.isWarmUp())
                .ifPresent(report -> report.group().ifPresent(group -> {
                    if (report.kind() == Report.Kind.EXHAUSTED) {
                        health.noneAnswered(group, report.describeAttempts());
                        health.awaitReturn(
                                group,
                                report.attempts().stream()
                                        .map(attempt -> probedUri(attempt.name(), topology.snapshot()))
                                        .collect(Collectors.toSet()));
                    } else if (report.kind() == Report.Kind.RESPONSE) {
                        health.oneAnswered(group);
                    }
                }));
        if (call.message().isSuccess() && !call.goesToPsap()) {
            call.dialog()
                    .trunk()
                    .flatMap(leg -> topology.snapshot().trunk(leg.trunk()))
                    .filter(trunk -> !trunk.register())
                    .ifPresent(trunk -> health.acceptsCredentials(trunk.uri()));
        }
        return Outcome.goOn(call);
    }

    private static String probedUri(String hop, Snapshot tables) {
        Optional<String> psap =
                tables.psap(hop).map(row -> tables.trunkOf(row).map(Trunk::uri).orElse(row.uri()));
        return psap.orElseGet(
                () -> tables.rows(NextHop.TABLE).find(hop).map(NextHop::uri).orElse(hop));
    }
}
