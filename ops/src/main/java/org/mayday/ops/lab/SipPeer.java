package org.mayday.ops.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;

/** A scripted SIP endpoint for the demo and for tests. It answers OPTIONS itself, and hides repeated requests. */
public class SipPeer implements AutoCloseable {
    /** A session description that both ends of a lab call use. */
    public static final String SDP = """
            v=0\r
            o=- 1 1 IN IP4 127.0.0.1\r
            s=-\r
            c=IN IP4 127.0.0.1\r
            t=0 0\r
            m=audio 49152 RTP/AVP 96\r
            b=AS:41\r
            a=rtpmap:96 AMR-WB/16000\r
            """;

    /** Only ever waited out when something is wrong. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** Hears of each message that the peer sends or receives. */
    public interface Tap {
        void saw(SipMessage<?> message, boolean sent);
    }

    private final SipWire wire;
    private final Inbox inbox = new Inbox();
    private final Map<SipMessage<?>, SipWire.Link> links = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<String, Integer> seen = new ConcurrentHashMap<>();
    private final String tag = Syntax.uniqueToken();
    private volatile Tap tap = (message, sent) -> {};
    private volatile boolean answersProbes = true;
    private Transport transport = Transport.UDP;
    private Optional<SSLContext> tls = Optional.empty();
    private HostPort sentBy;

    public SipPeer(InetAddress address) {
        this(new InetSocketAddress(address, 0));
    }

    public SipPeer(InetSocketAddress address) {
        wire = SipWire.open(address, this::received);
        sentBy = HostPort.of(wire.address());
        wire.start();
    }

    private void received(SipMessage<?> message, SipWire.Link link) {
        links.put(message, link);
        if (message instanceof SipRequest request && request.is("OPTIONS") && answersProbes) {
            link.send(request.response(Status.OK).toBytes());
        } else if (!(message instanceof SipRequest request) || seen.merge(keyOf(request), 1, Integer::sum) == 1) {
            tap.saw(message, false);
            inbox.add(message);
        }
    }

    private static String keyOf(SipRequest request) {
        return request.method() + request.transactionKey();
    }

    /** How often a request has come, its repetitions included. */
    public int timesReceived(SipRequest request) {
        return seen.getOrDefault(keyOf(request), 0);
    }

    public void tap(Tap given) {
        tap = given;
    }

    /** OPTIONS requests go to the inbox like any other. */
    public void ignoreProbes(boolean ignore) {
        answersProbes = !ignore;
    }

    /** Its requests go over TCP. */
    public void useTcp() {
        transport = Transport.TCP;
    }

    /** Its requests go over TLS. */
    public void useTls(SSLContext context) {
        transport = Transport.TLS;
        tls = Optional.of(context);
    }

    public InetSocketAddress listenOnTls(SSLContext context) throws IOException {
        return wire.listenOnTls(context);
    }

    /** It names itself by an address at which nobody listens, as behind a NAT. */
    public void hideBehindNat() {
        sentBy = new HostPort("127.9.9.9", 5999);
    }

    public void refuseTcp() throws IOException {
        wire.stopListeningOnTcp();
    }

    public void dropConnections() throws IOException {
        wire.dropConnections();
    }

    public InetSocketAddress address() {
        return wire.address();
    }

    public HostPort sentBy() {
        return sentBy;
    }

    /** Its URI for a table, which asks for UDP. */
    public String uri() {
        return "sip:" + HostPort.of(address()) + ";transport=udp";
    }

    public NameAddress contact() {
        return NameAddress.of("sip:" + sentBy + (transport == Transport.TCP ? ";transport=tcp" : ""));
    }

    protected Via via() {
        return Via.of(transport, sentBy, Via.MAGIC_COOKIE + Syntax.uniqueToken())
                .with("rport", "");
    }

    /** Sends a request under a new Via, and returns it as it was sent. */
    public SipRequest send(SipRequest request, InetSocketAddress to) {
        return transmit(request.withTop(VIA, via()), linkTo(to));
    }

    private SipWire.Link linkTo(InetSocketAddress remote) {
        try {
            return tls.isPresent() ? wire.overTls(remote, tls.get()) : wire.to(remote, transport);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends octets that need not be SIP. */
    public void sendRaw(byte[] octets, InetSocketAddress to) {
        linkTo(to).send(octets);
    }

    /** Sends a message that this peer has sent before. */
    public void repeat(SipMessage<?> message) {
        linkOf(message).send(message.toBytes());
    }

    public SipRequest cancel(SipRequest invite) {
        return transmit(invite.cancel(), linkOf(invite));
    }

    public SipResponse reply(SipRequest request, Status status) {
        return reply(request, status, UnaryOperator.identity());
    }

    /** Answers as a user agent does: a 200 to an INVITE has SDP. */
    public SipResponse reply(SipRequest request, Status status, UnaryOperator<SipResponse> change) {
        SipResponse response = request.response(status);
        if (status != Status.TRYING && request.tag(TO).isEmpty()) {
            response = response.with(TO, request.header(TO).orElseThrow() + ";tag=" + tag);
        }
        if (status != Status.TRYING
                && !response.isFailure()
                && List.of("INVITE", "UPDATE", "SUBSCRIBE").contains(request.method())) {
            response =
                    response.withAll(RECORD_ROUTE, request.values(RECORD_ROUTE)).with(CONTACT, contact());
        }
        if (response.isSuccess() && request.is("INVITE")) {
            response = response.withBody("application/sdp", SDP.getBytes(UTF_8));
        }
        return transmit(change.apply(response), linkOf(request));
    }

    public SipRequest expect(String method) {
        return expect(method, request -> true);
    }

    /** The next such request in the same call. */
    public SipRequest expect(String method, SipMessage<?> like) {
        return expect(method, request -> request.callId().equals(like.callId()));
    }

    public SipRequest expect(String method, Predicate<SipRequest> wanted) {
        return inbox.take(SipRequest.class, wanted.and(request -> request.is(method)), PATIENCE)
                .orElseThrow(() -> nothing(method));
    }

    /** A request that has come already, if one has. */
    public Optional<SipRequest> poll(String method) {
        return inbox.take(SipRequest.class, request -> request.is(method), Duration.ZERO);
    }

    public SipResponse response(SipRequest request, Status status) {
        return response(request, status.code() + " to ", response -> response.is(status));
    }

    /** The final response. A failed INVITE is acknowledged. */
    public SipResponse finalResponse(SipRequest request) {
        SipResponse response = response(request, "final response to ", each -> !each.isProvisional());
        if (request.is("INVITE") && response.isFailure()) {
            transmit(request.ackOfFailure(response.header(TO).orElseThrow()), linkOf(request));
        }
        return response;
    }

    private SipResponse response(SipRequest request, String what, Predicate<SipResponse> wanted) {
        Predicate<SipResponse> answers = response -> response.is(request.method())
                && response.via().branch().equals(request.via().branch());
        return inbox.take(SipResponse.class, answers.and(wanted), PATIENCE)
                .orElseThrow(() -> nothing(what + request.method()));
    }

    public Transport transportOf(SipMessage<?> received) {
        return linkOf(received).transport();
    }

    public InetSocketAddress sourceOf(SipMessage<?> received) {
        return linkOf(received).remote();
    }

    /** The dialog that a response to this peer's request has set up. */
    public LabDialog asCaller(SipResponse response) {
        return LabDialog.ofCaller(this, response);
    }

    /** The dialog of a request that this peer has answered. */
    public LabDialog asCallee(SipRequest request) {
        return LabDialog.ofCallee(this, request, tag);
    }

    private <M extends SipMessage<M>> M transmit(M message, SipWire.Link link) {
        links.put(message, link);
        tap.saw(message, true);
        link.send(message.toBytes());
        return message;
    }

    private SipWire.Link linkOf(SipMessage<?> message) {
        return Objects.requireNonNull(links.get(message), "this peer has neither sent nor received that message");
    }

    private NothingCameException nothing(String what) {
        return new NothingCameException(HostPort.of(address()) + " got no " + what + "; it holds " + inbox);
    }

    @Override
    public void close() {
        try {
            wire.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
