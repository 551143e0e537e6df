package org.mayday.ra.admin.api;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.common.Alarm;
import org.mayday.ra.common.Finding;
import org.mayday.settings.NodeSettings;

/** {@code /api/doctor}: how the node stands with its neighbours, and what to change. */
public final class DoctorApi {
    private final NodeSettings settings;
    private final Health health;
    private final Supplier<Snapshot> tables;
    private final Replies replies;

    public DoctorApi(NodeSettings settings, Health health, Supplier<Snapshot> tables, Replies replies) {
        this.settings = settings;
        this.health = health;
        this.tables = tables;
        this.replies = replies;
    }

    /** It reads files and waits for the relays, so it runs on a worker. */
    public void addTo(Router router) {
        router.get("/api/doctor").blockingHandler(call -> replies.send(call.request(), 200, report()), false);
    }

    private JsonArray report() {
        List<Finding> findings = new ArrayList<>();
        health.fault()
                .ifPresent(fault ->
                        findings.add(Finding.problem("node", "it takes no calls: " + fault, "mend that first")));
        Set<String> alarmed = new HashSet<>();
        for (AdaptorStatus adaptor : Adaptors.all()) {
            findings.addAll(adaptor.diagnose());
            for (Alarm alarm : adaptor.alarms()) {
                alarmed.add(alarm.instance);
                findings.add(Finding.problem(alarm.instance, alarm.cause, alarm.action));
            }
        }
        Peer.all(settings, tables.get()).stream()
                .filter(peer -> !alarmed.contains(peer.address))
                .forEach(peer -> findings.add(stateOf(peer)));
        Instant now = Instant.now();
        settings.tlsCertificate().ifPresent(file -> findings.add(CertificateCheck.of("tls.certificate", file, now)));
        settings.tlsTrust().ifPresent(file -> findings.add(CertificateCheck.of("tls.trust", file, now)));
        settings.operations()
                .certificate()
                .ifPresent(file -> findings.add(CertificateCheck.of("admin.certificate", file, now)));
        findings.sort(Comparator.comparing((Finding finding) -> finding.level).reversed());
        JsonArray list = new JsonArray();
        findings.forEach(finding -> list.add(JsonObject.of(
                "level",
                finding.level.name().toLowerCase(Locale.ROOT),
                "subject",
                finding.subject,
                "text",
                finding.text,
                "action",
                finding.action)));
        return list;
    }

    private static Finding stateOf(Peer peer) {
        String name = "the " + peer.kind + (peer.name.equals(peer.address) ? "" : " " + peer.name);
        if (!peer.isUp().isPresent()) {
            return Finding.ok(
                    peer.address, name + " has not been probed: it is new, or is reached through another peer");
        }
        return peer.isUp().get()
                ? Finding.ok(peer.address, name + " answers")
                : Finding.problem(peer.address, name + " does not answer", "check it and the network to it");
    }
}
