package org.mayday.tests.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.Sim;
import org.mayday.ra.common.SmallVertx;
import org.mayday.ra.diameter.base.Application;
import org.mayday.ra.diameter.base.AvpType;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.Delivery;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerGroup;
import org.mayday.ra.diameter.base.PeerLink;
import org.mayday.ra.diameter.base.PeerSettings;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.base.Server;
import org.mayday.ra.diameter.rx.Rx;
import org.mayday.settings.DiameterPeer;
import org.mayday.settings.NodeSettings;

/** Stands in for Open5GS's SMF: it opens a handset's session at the real PCRF or PCF, and notes the rules that it is sent. */
final class ScriptedSmf implements PeerLink.Listener, AutoCloseable {
    private static final long GX = 16_777_238;
    private static final int CREDIT_CONTROL = 272;
    private static final Origin ORIGIN = new Origin("smf.localdomain", "localdomain");
    private static final Duration WAIT = Duration.ofSeconds(20);

    /** Such as {@code install QCI 1: permit out ...} from the PCRF, or the JSON of a PCF's update. */
    final List<String> rules = new CopyOnWriteArrayList<>();

    private final NodeSettings none = NodeSettings.of(Map.of());
    private final Peers peers = new Peers(new PeerSettings(ORIGIN, WAIT, Duration.ofSeconds(1), none));
    private final PeerGroup pcrf;
    private final Vertx vertx = Vertx.vertx(SmallVertx.options());
    private final HttpClient http = vertx.createHttpClient(
            new HttpClientOptions().setProtocolVersion(HttpVersion.HTTP_2).setHttp2ClearTextUpgrade(false));

    ScriptedSmf(DiameterPeer peer) {
        pcrf = new PeerGroup(
                peers, new Application(AvpType.VENDOR_3GPP, GX, WAIT), List.of(peer), Optional.empty(), this);
        peers.start();
    }

    /** TS 29.212 4.5.1 and 4.5.7: the request type is 1 to begin and 3 to end. */
    void creditControl(Sim sim, InetAddress ue, int type) {
        await().atMost(WAIT).until(pcrf::isConnected);
        DiameterMessage request = DiameterMessage.sessionRequest(CREDIT_CONTROL, GX, "smf.localdomain;1;1", ORIGIN);
        request.avps()
                .add(BaseProtocol.AUTH_APPLICATION_ID, GX)
                .add(AvpType.ietf(416), type)
                .add(AvpType.ietf(415), type == 1 ? 0 : 1)
                .add(Rx.FRAMED_IP_ADDRESS, ue.getAddress())
                .add(AvpType.ietf(30), "sos")
                .addGroup(Rx.SUBSCRIPTION_ID)
                .add(Rx.SUBSCRIPTION_ID_TYPE, Rx.END_USER_IMSI)
                .add(Rx.SUBSCRIPTION_ID_DATA, sim.imsi().toString());
        CompletableFuture<String> result = new CompletableFuture<>();
        peers.run(() -> pcrf.send(() -> request, new Delivery.Outcome() {
            @Override
            public void answered(DiameterMessage answer, Server server) {
                result.complete(Long.toString(answer.result()));
            }

            @Override
            public void failed(String cause) {
                result.complete(cause);
            }
        }));
        assertThat(result.join()).isEqualTo("2001");
    }

    /** TS 29.512 4.2.2. It gives the policy's URI. */
    String createPolicy(InetSocketAddress pcf, Sim sim, InetAddress ue) {
        int port = joined(vertx.createHttpServer()
                        .requestHandler(request -> request.body().onSuccess(body -> {
                            rules.add(body.toString());
                            request.response().setStatusCode(204).end();
                        }))
                        .listen(0, "127.0.0.1"))
                .actualPort();
        JsonObject context = JsonObject.of(
                "supi",
                "imsi-" + sim.imsi(),
                "pduSessionId",
                1,
                "pduSessionType",
                "IPV4",
                "dnn",
                "sos",
                "sliceInfo",
                JsonObject.of("sst", 1),
                "ipv4Address",
                ue.getHostAddress(),
                "notificationUri",
                "http://127.0.0.1:" + port + "/nsmf-callback/v1/sm-policy-notify/1");
        HttpClientResponse response =
                post("http://" + IpLiteral.withPort(pcf) + "/npcf-smpolicycontrol/v1/sm-policies", context);
        assertThat(response.statusCode()).isEqualTo(201);
        return response.getHeader("Location");
    }

    void deletePolicy(String uri) {
        assertThat(post(uri + "/delete", new JsonObject()).statusCode()).isEqualTo(204);
    }

    private HttpClientResponse post(String url, JsonObject body) {
        return joined(
                http.request(new RequestOptions().setMethod(HttpMethod.POST).setAbsoluteURI(url))
                        .compose(request -> request.putHeader("Content-Type", "application/json")
                                .send(body.toBuffer())));
    }

    private static <T> T joined(Future<T> outcome) {
        return outcome.toCompletionStage()
                .toCompletableFuture()
                .orTimeout(WAIT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** An RAR: Charging-Rule-Install (1001) holds definitions (1003) with QoS (1016, 1028) and flows (1058). */
    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        request.avps().groups(AvpType.threeGpp(1001)).stream()
                .flatMap(install -> install.groups(AvpType.threeGpp(1003)).stream())
                .forEach(rule -> rules.add("install QCI "
                        + rule.groups(AvpType.threeGpp(1016))
                                .get(0)
                                .number(AvpType.threeGpp(1028))
                                .orElseThrow() + ": "
                        + rule.groups(AvpType.threeGpp(1058)).stream()
                                .map(flow -> flow.texts(Rx.FLOW_DESCRIPTION))
                                .toList()));
        request.avps().groups(AvpType.threeGpp(1002)).forEach(removal -> rules.add("remove"));
        reply.accept(request.answer(ORIGIN, BaseProtocol.SUCCESS));
    }

    @Override
    public void up(PeerLink link) {}

    @Override
    public void down(PeerLink link, String cause) {}

    @Override
    public void close() {
        peers.close();
        SmallVertx.close(vertx);
    }
}
