package org.mayday.ops.lab.handset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Transport;
import org.mayday.ims.sip.Via;
import org.mayday.ops.lab.Inbox;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.SipWire;

/** A handset's flow to its P-CSCF, with the client transactions of RFC 3261 17.1 and the keep-alives of TS 24.229 5.1.8. */
final class UserAgent implements AutoCloseable {
    static final String NAME = "Handset";

    private static final Duration T1 = Duration.ofMillis(500);
    private static final Duration T2 = Duration.ofSeconds(4);
    /** RFC 5626 4.4.1, for a P-CSCF that names no interval. */
    private static final long DEFAULT_KEEP_SECONDS = 29;

    /** A flow to the P-CSCF, and the address at which the handset takes requests while it uses that flow. */
    record Way(SipWire.Link link, InetSocketAddress sentBy) {}

    private final CallPlan plan;
    private final Ladder ladder;
    private final String network;
    private final Inbox inbox = new Inbox();
    private final InetAddress address;
    private final List<SipWire> wires = new CopyOnWriteArrayList<>();
    private final Way unprotected;
    private volatile Way way;
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor();
    private final AtomicBoolean keeping = new AtomicBoolean();
    private final Map<String, SipRequest> acks = new ConcurrentHashMap<>();

    private volatile Function<SipRequest, SipResponse> answering = request -> request.response(Status.DOES_NOT_EXIST);

    UserAgent(CallPlan plan, Ladder ladder, String network) throws IOException {
        this.plan = plan;
        this.ladder = ladder;
        this.network = network;
        address = addressTowards(plan.pcscf());
        SipWire wire = newWire();
        try {
            unprotected = new Way(wire.to(plan.pcscf(), plan.transport()), wire.address());
        } catch (UncheckedIOException e) {
            wire.close();
            throw e;
        }
        way = unprotected;
    }

    /** Another port of the handset, which is closed with it. */
    SipWire newWire() {
        SipWire wire = SipWire.open(address, this::received);
        wires.add(wire);
        wire.start();
        return wire;
    }

    void answerWith(Function<SipRequest, SipResponse> server) {
        answering = server;
    }

    Way way() {
        return way;
    }

    void use(Way other) {
        way = other;
    }

    void useUnprotected() {
        way = unprotected;
    }

    /** The P-CSCF knows a registration by its port, so from another the handset has none. */
    void useNewPort() {
        SipWire wire = newWire();
        way = new Way(wire.to(plan.pcscf(), plan.transport()), wire.address());
    }

    private Transport transport() {
        return way.link().transport();
    }

    /** The P-CSCF as the first Route. */
    String route() {
        return withTransport(SipUri.of("", HostPort.of(way.link().remote()))).asRoute();
    }

    private SipUri withTransport(SipUri uri) {
        return transport() == Transport.UDP
                ? uri
                : uri.with("transport", transport().name().toLowerCase(Locale.ROOT));
    }

    /** Connecting a UDP socket only asks the routing table. */
    private static InetAddress addressTowards(InetSocketAddress remote) throws SocketException {
        try (DatagramSocket probe = new DatagramSocket(null)) {
            probe.connect(remote);
            return probe.getLocalAddress();
        }
    }

    private void received(SipMessage<?> message, SipWire.Link from) {
        ladder.add(network, NAME, Ladder.labelOf(message));
        SipRequest ack = message instanceof SipResponse && message.is("INVITE") ? acks.get(message.callId()) : null;
        if (ack != null) {
            send(ack);
        } else if (message instanceof SipRequest request && !request.is("ACK")) {
            SipResponse response = answering.apply(request);
            ladder.add(NAME, network, Ladder.labelOf(response));
            // With IPsec over UDP, responses too leave by the protected client port.
            (from.transport() == Transport.UDP ? way.link() : from).send(response.toBytes());
        }
        inbox.add(message);
    }

    InetSocketAddress address() {
        return way.sentBy();
    }

    /** The address in Contact, without parameters but the transport. */
    SipUri uri() {
        return withTransport(SipUri.of("", HostPort.of(address())));
    }

    NameAddress contact(SipUri uri) {
        return NameAddress.of(uri.toString())
                .with("+sip.instance", Syntax.quote("<" + plan.imei().urn() + ">"));
    }

    SipRequest withVia(SipRequest request) {
        Via via = Via.of(transport(), HostPort.of(address()), Via.MAGIC_COOKIE + Syntax.uniqueToken());
        via = via.with("rport", "");
        return request.withTop(VIA, plan.extras().keepsAlive() ? via.with("keep", "") : via);
    }

    void send(SipRequest request) {
        ladder.add(NAME, network, Ladder.labelOf(request));
        way.link().send(request.toBytes());
    }

    /** Acknowledges a final response to an INVITE, now and whenever it is repeated. */
    void acknowledge(SipRequest ack) {
        acks.put(ack.callId(), ack);
        send(ack);
    }

    Optional<SipResponse> transact(SipRequest request) {
        return transact(request, provisional -> {});
    }

    /** The final response to a request that has its Via; empty if the plan's patience runs out. */
    Optional<SipResponse> transact(SipRequest request, Consumer<SipResponse> progress) {
        send(request);
        long deadline = System.nanoTime() + plan.patience().toNanos();
        boolean repeats = transport() == Transport.UDP;
        Duration interval = T1;
        for (long left = plan.patience().toNanos(); left > 0; left = deadline - System.nanoTime()) {
            Duration wait = Duration.ofNanos(repeats ? Math.min(left, interval.toNanos()) : left);
            Optional<SipResponse> response = inbox.take(SipResponse.class, each -> answers(each, request), wait);
            response.ifPresent(this::keepAliveIfAgreed);
            if (response.isPresent() && !response.get().isProvisional()) {
                return response;
            }
            if (response.isPresent()) {
                progress.accept(response.get());
                repeats &= !request.is("INVITE");
            } else if (repeats && System.nanoTime() < deadline) {
                send(request);
                interval = Collections.min(List.of(interval.multipliedBy(2), T2));
            }
        }
        return Optional.empty();
    }

    private static boolean answers(SipResponse response, SipRequest request) {
        return response.is(request.method())
                && response.via().branch().equals(request.via().branch());
    }

    /** The INVITE of another call, if one comes within that time. */
    Optional<SipRequest> awaitCall(Duration time) {
        return inbox.take(SipRequest.class, request -> request.is("INVITE") && !request.isInDialog(), time);
    }

    /** Whether the far end hangs up within that time. */
    boolean awaitBye(String callId, Duration time) {
        return inbox.take(
                        SipRequest.class,
                        request -> request.is("BYE") && request.callId().equals(callId),
                        time)
                .isPresent();
    }

    /** Only behind a NAT, and only if the P-CSCF has given {@code keep} a value (RFC 6223 4.4). */
    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the executor.
    private void keepAliveIfAgreed(SipResponse response) {
        OptionalLong seconds = response.via().parameters().number("keep");
        if (plan.extras().keepsAlive()
                && seconds.isPresent()
                && response.via().showsNat()
                && keeping.compareAndSet(false, true)) {
            long interval =
                    TimeUnit.SECONDS.toMillis(seconds.getAsLong() == 0 ? DEFAULT_KEEP_SECONDS : seconds.getAsLong());
            long millis = (long) (interval * ThreadLocalRandom.current().nextDouble(0.8, 1));
            keeper.scheduleWithFixedDelay(this::keepAlive, millis, millis, TimeUnit.MILLISECONDS);
        }
    }

    private void keepAlive() {
        boolean stun = transport() == Transport.UDP;
        ladder.add(NAME, network, stun ? "STUN keep-alive" : "CRLF keep-alive");
        way.link().send(stun ? bindingRequest() : "\r\n\r\n".getBytes(UTF_8));
    }

    /** RFC 5389 6. */
    private static byte[] bindingRequest() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return ByteBuffer.allocate(20)
                .putInt(0x00010000)
                .putInt(0x2112A442)
                .putLong(random.nextLong())
                .putInt(random.nextInt())
                .array();
    }

    @Override
    public void close() throws IOException {
        keeper.shutdownNow();
        for (SipWire wire : wires) {
            wire.close();
        }
    }
}
