package org.mayday.ra.core.n5;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.core.CoreHttp;
import org.mayday.ra.core.HttpReply;
import org.mayday.ra.core.ServerHealth;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.settings.CoreSettings;

/** Finds the PCFs to ask about an address: the one that the BSF names, or else those of {@code n5.pcfs}. */
final class PcfFinder {
    private static final String DOWN = "n5.unavailable";
    private static final String EFFECT =
            "5G calls go on without the identities, location and bearer that it would give";
    private static final String BINDINGS = "/nbsf-management/v1/pcfBindings?";
    private static final Duration WAIT = Duration.ofSeconds(2);

    private static final int ROUNDS_BETWEEN_PROBES = 12;

    private final CoreHttp http;
    private final Optional<ServerHealth> bsf;
    private final Map<String, ServerHealth> pcfs = new LinkedHashMap<>();
    private int rounds;

    PcfFinder(CoreHttp http, CoreSettings settings, Alarms alarms) {
        this.http = http;
        bsf = settings.bsf().map(url -> new ServerHealth(url, DOWN, "BSF", "n5.bsf", EFFECT, alarms));
        settings.pcfs().forEach(url -> pcfs.put(url, new ServerHealth(url, DOWN, "PCF", "n5.pcfs", EFFECT, alarms)));
    }

    /** False while the probes of all servers fail. Any thread may call. */
    boolean isAnyUp() {
        return bsf.filter(server -> !server.isDown()).isPresent()
                || pcfs.values().stream().anyMatch(server -> !server.isDown());
    }

    /** Any answer is a sign of life. Open5GS logs each probe as an error, so a server that is well gets few. */
    void probe() {
        boolean all = rounds++ % ROUNDS_BETWEEN_PROBES == 0;
        bsf.filter(server -> all || server.isSuspect())
                .ifPresent(server -> probe(server, BINDINGS + "ipv4Addr=0.0.0.0"));
        pcfs.values().stream()
                .filter(server -> all || server.isSuspect())
                .forEach(server -> probe(server, N5Client.SESSIONS + "/0"));
    }

    private void probe(ServerHealth server, String path) {
        http.get(server.url + path, WAIT, reply -> note(server, reply));
    }

    /** What came of a request to a PCF. One that only the BSF has named has no alarm. */
    void note(String pcf, HttpReply reply) {
        Optional.ofNullable(pcfs.get(pcf)).ifPresent(server -> note(server, reply));
    }

    /** Gives their base URLs, and why the BSF has named none. */
    void find(InetAddress ue, BiConsumer<List<String>, AaAnswer> consumer) {
        if (!bsf.isPresent() || (bsf.get().isDown() && !pcfs.isEmpty())) {
            consumer.accept(configured(), AaAnswer.failed("no PCF is configured"));
            return;
        }
        ServerHealth server = bsf.get();
        String address = N5Requests.textOf(ue);
        String query = ue instanceof Inet6Address
                ? "ipv6Prefix=" + address.replace(":", "%3A") + "%2F128"
                : "ipv4Addr=" + address;
        http.get(server.url + BINDINGS + query, WAIT, reply -> {
            note(server, reply);
            List<String> named = N5Reports.pcfsOf(reply.body, server.url.substring(0, server.url.indexOf(':')));
            // No binding is 204 in the standard, and 404 from Open5GS.
            boolean unbound = reply.status == 204 || reply.status == 404;
            consumer.accept(
                    reply.isSuccess() && !named.isEmpty() ? named : configured(),
                    unbound
                            ? AaAnswer.refused("the BSF knows no PCF for the address")
                            : AaAnswer.failed(server + " " + (reply.isSuccess() ? "named no PCF" : reply.description)));
        });
    }

    private List<String> configured() {
        return pcfs.values().stream()
                .sorted(Comparator.comparing(ServerHealth::isDown))
                .map(server -> server.url)
                .collect(Collectors.toList());
    }

    private static void note(ServerHealth server, HttpReply reply) {
        if (reply.isAnswer()) {
            server.answered();
        } else {
            server.failed(reply.description);
        }
    }
}
