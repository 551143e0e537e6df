package org.mayday.ops.lab.core;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Imsi;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.Sim;

/** The {@code /pdu-info} of Open5GS's SMF, and the {@code /ue-info} of its MME or AMF, in pages. */
public final class LabInfoApi implements AutoCloseable {
    private static final int PAGE_SIZE = 100;

    private final LabHttpServer server = new LabHttpServer(Optional.empty());
    private final List<JsonObject> sessions = new ArrayList<>();
    private final List<JsonObject> handsets = new ArrayList<>();

    private volatile Optional<String> garbage = Optional.empty();

    public LabInfoApi() {
        server.router.get("/pdu-info").handler(call -> page(call, sessions));
        server.router.get("/ue-info").handler(call -> page(call, handsets));
    }

    public String url() {
        return server.url;
    }

    /** An LTE handset in tracking area 1 of the network 001-01. */
    public synchronized void attach(Imsi imsi, InetAddress address, int eci) {
        sessions.add(session(imsi.toString(), address));
        handsets.add(JsonObject.of(
                "supi", imsi.toString(),
                "enb", JsonObject.of("enb_id", eci >> 8, "cell_id", eci),
                "location", JsonObject.of("tai", JsonObject.of("plmn", "00101", "tac_hex", "0001", "tac", 1))));
    }

    /** A 5G handset, likewise. */
    public synchronized void register(Sim sim, InetAddress address, long nci) {
        JsonObject location = JsonObject.of(
                "nr_tai",
                JsonObject.of("plmn", "00101", "tac", 1),
                "nr_cgi",
                JsonObject.of("plmn", "00101", "nci", nci));
        sessions.add(session("imsi-" + sim.imsi(), address));
        handsets.add(JsonObject.of(
                "supi",
                "imsi-" + sim.imsi(),
                "pei",
                "imeisv-" + sim.imei() + "01",
                "msisdn",
                JsonArray.of(sim.msisdn().toString()),
                "location",
                location));
    }

    public synchronized void detach(Imsi imsi) {
        sessions.removeIf(item -> item.getString("supi").endsWith(imsi.toString()));
        handsets.removeIf(item -> item.getString("supi").endsWith(imsi.toString()));
    }

    /** While given, it is the body of every answer. */
    public void answerWith(Optional<String> body) {
        garbage = body;
    }

    private static JsonObject session(String supi, InetAddress address) {
        JsonObject pdu = JsonObject.of(
                "apn", "sos", address instanceof Inet6Address ? "ipv6" : "ipv4", IpLiteral.format(address));
        return JsonObject.of("supi", supi, "pdu", JsonArray.of(pdu));
    }

    private synchronized void page(RoutingContext call, List<JsonObject> all) {
        int page = Integer.parseInt(call.request().getParam("page", "0"));
        List<JsonObject> items =
                all.stream().skip((long) page * PAGE_SIZE).limit(PAGE_SIZE).toList();
        JsonObject pager = JsonObject.of("page", page, "page_size", PAGE_SIZE, "count", items.size());
        if ((page + 1) * PAGE_SIZE < all.size()) {
            pager.put("next", call.request().path() + "?page=" + (page + 1));
        }

        call.end(garbage.orElseGet(() ->
                JsonObject.of("items", new JsonArray(items), "pager", pager).encode()));
    }

    @Override
    public void close() {
        server.close();
    }
}
