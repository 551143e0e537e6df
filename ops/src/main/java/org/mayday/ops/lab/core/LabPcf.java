package org.mayday.ops.lab.core;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.LabPcrf;
import org.mayday.ops.lab.Sim;
import org.mayday.ra.common.JsonFields;

/** A small 5G PCF that is its own BSF, for the demo and for tests. It knows only the handsets that it is told of. */
public final class LabPcf implements AutoCloseable {
    private static final String SESSIONS = "/npcf-policyauthorization/v1/app-sessions";

    /** A handset with a PDU session, in an NR cell of the network 001-01. */
    private record Attached(Sim sim, long nci) {}

    private final LabHttpServer server;
    private final HttpClient client;
    private final Map<InetAddress, Attached> handsets = new ConcurrentHashMap<>();
    private final Map<String, JsonObject> sessions = new ConcurrentHashMap<>();
    private final AtomicInteger ids = new AtomicInteger();
    private volatile LabPcrf.Listener listener = (toPcf, summary) -> {};
    private volatile CompletableFuture<Void> lastDeleted = CompletableFuture.completedFuture(null);
    private volatile boolean open5gs;
    private volatile int forcedStatus;

    public LabPcf() {
        this(Optional.empty());
    }

    /** With an identity it speaks TLS, and trusts that certificate alone. */
    public LabPcf(Optional<PemKeyCertOptions> identity) {
        server = new LabHttpServer(identity);
        HttpClientOptions options = new HttpClientOptions()
                .setProtocolVersion(HttpVersion.HTTP_2)
                .setHttp2ClearTextUpgrade(false)
                .setUseAlpn(true);
        identity.ifPresent(pem -> options.setTrustOptions(new PemTrustOptions().addCertValue(pem.getCertValue())));
        client = server.vertx.createHttpClient(options);
        server.router.route().handler(this::admit);
        server.router.get("/nbsf-management/v1/pcfBindings").handler(this::binding);
        server.router.post(SESSIONS).handler(this::create);
        server.router.patch(SESSIONS + "/:id").handler(this::update);
        server.router.post(SESSIONS + "/:id/delete").handler(this::delete);
    }

    public String url() {
        return server.url;
    }

    public void attach(InetAddress address, Sim sim, long nci) {
        handsets.put(address, new Attached(sim, nci));
    }

    public void detach(InetAddress address) {
        handsets.remove(address);
    }

    /** As Open5GS 2.8.0: no identities, no events, audio alone, 404 for no binding, and a termination without a body. */
    public void behaveAsOpen5gs(boolean on) {
        open5gs = on;
    }

    /** Every request gets this status; 0 ends that. */
    public void answerAllWith(int status) {
        forcedStatus = status;
    }

    /** It forgets its sessions, and counts them from 1 again. */
    public void restart() {
        sessions.clear();
        ids.set(0);
    }

    public void listen(LabPcrf.Listener given) {
        listener = given;
    }

    /** The {@code ascReqData} of each session that it holds, with the latest media. */
    public List<JsonObject> sessions() {
        return sessions.values().stream().map(JsonObject::copy).toList();
    }

    /** Returns once the last session that was created has been deleted, for a caller that places one call at a time. */
    public void awaitNoSessions() {
        lastDeleted.copy().orTimeout(20, TimeUnit.SECONDS).join();
    }

    /** Asks for the end of a session, and gives the answer's status. */
    public int terminate(JsonObject session, String cause) {
        Buffer body =
                open5gs ? Buffer.buffer() : JsonObject.of("termCause", cause).toBuffer();
        return LabHttpServer.joined(post(session.getString("notifUri") + "/terminate", body));
    }

    private void admit(RoutingContext call) {
        if (call.request().version() != HttpVersion.HTTP_2) {
            refuse(call, 505);
        } else if (forcedStatus != 0) {
            refuse(call, forcedStatus);
        } else {
            call.next();
        }
    }

    private void binding(RoutingContext call) {
        String address = call.request()
                .getParam("ipv4Addr", call.request().getParam("ipv6Prefix", "").replace("/128", ""));
        if (IpLiteral.parse(address).filter(handsets::containsKey).isEmpty()) {
            call.response().setStatusCode(open5gs ? 404 : 204).end();
            return;
        }
        JsonObject endPoint = JsonObject.of(
                "ipv4Address",
                "127.0.0.1",
                "port",
                call.request().localAddress().port());
        call.end(JsonObject.of("dnn", "sos", "pcfIpEndPoints", JsonArray.of(endPoint))
                .encode());
    }

    private void create(RoutingContext call) {
        JsonObject data = call.body().asJsonObject().getJsonObject("ascReqData");
        Optional<Attached> handset = IpLiteral.parse(data.getString("ueIpv4", data.getString("ueIpv6", "")))
                .map(handsets::get);
        if (handset.isEmpty() || !takesMedia(data)) {
            refuse(call, handset.isEmpty() ? 404 : 400);
            return;
        }
        String id = Integer.toString(ids.incrementAndGet());
        sessions.put(id, data);
        lastDeleted = new CompletableFuture<>();
        JsonObject context = JsonObject.of("ascReqData", data);
        boolean identifies = !open5gs && data.containsKey("afReqData");
        if (!open5gs) {
            context.put(
                    "ascRespData",
                    JsonObject.of(
                            "suppFeat",
                            "30",
                            "ueIds",
                            identifies ? idsOf(handset.get().sim()) : new JsonArray()));
        }
        listener.passed(true, "POST " + data.getString("servUrn") + (identifies ? ", identities?" : ""));
        listener.passed(false, "201" + (identifies ? " " + handset.get().sim().identities() : ""));
        call.response()
                .setStatusCode(201)
                .putHeader("Location", server.url + SESSIONS + "/" + id)
                .end(context.encode());
        if (!open5gs && JsonFields.array(data, "/evSubsc/reqAnis").isPresent()) {
            listener.passed(false, "notify location");
            post(
                    data.getJsonObject("evSubsc").getString("notifUri") + "/notify",
                    locationOf(handset.get()).toBuffer());
        }
    }

    private void update(RoutingContext call) {
        JsonObject data = call.body().asJsonObject().getJsonObject("ascReqData");
        JsonObject held = sessions.get(call.pathParam("id"));
        if (held == null || !takesMedia(data)) {
            refuse(call, held == null ? 404 : 400);
            return;
        }
        sessions.put(call.pathParam("id"), held.copy().mergeIn(data));
        listener.passed(true, "PATCH media");
        listener.passed(false, "204");
        call.response().setStatusCode(204).end();
    }

    private void delete(RoutingContext call) {
        listener.passed(true, "POST delete");
        call.response()
                .setStatusCode(sessions.remove(call.pathParam("id")) == null ? 404 : 204)
                .end();
        lastDeleted.complete(null);
    }

    private boolean takesMedia(JsonObject data) {
        JsonObject media = data.getJsonObject("medComponents");
        return !open5gs || (media != null && !media.encode().contains("\"TEXT\""));
    }

    private static JsonArray idsOf(Sim sim) {
        return JsonArray.of(JsonObject.of(
                "supi", "imsi-" + sim.imsi(), "gpsi", "msisdn-" + sim.msisdn(), "pei", "imeisv-" + sim.imei() + "01"));
    }

    private static JsonObject locationOf(Attached handset) {
        JsonObject plmn = JsonObject.of("mcc", "001", "mnc", "01");
        JsonObject nr = JsonObject.of(
                "tai", JsonObject.of("plmnId", plmn, "tac", "000001"),
                "ncgi", JsonObject.of("plmnId", plmn, "nrCellId", "%09x".formatted(handset.nci())));
        return JsonObject.of(
                "evNotifs",
                JsonArray.of(JsonObject.of("event", "ANI_REPORT")),
                "ueLoc",
                JsonObject.of("nrLocation", nr));
    }

    private Future<Integer> post(String url, Buffer body) {
        return client.request(new RequestOptions().setMethod(HttpMethod.POST).setAbsoluteURI(url))
                .compose(request ->
                        request.putHeader("Content-Type", "application/json").send(body))
                .map(HttpClientResponse::statusCode);
    }

    private static void refuse(RoutingContext call, int status) {
        call.response()
                .setStatusCode(status)
                .end(JsonObject.of("status", status).encode());
    }

    @Override
    public void close() {
        server.close();
    }
}
