package org.mayday.ra.notify.sip;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** A UDP socket of its own for one exchange with one peer, with RFC 3261's client transactions. One event loop uses it. */
public final class SipSocket {
    private static final long T1 = 500;
    private static final long T2 = 4000;

    private final Vertx vertx;
    private final DatagramSocket socket;
    private final int port;
    private final InetSocketAddress peer;
    private final InetAddress address;
    private final Map<String, Transaction> transactions = new HashMap<>();
    private Consumer<SipResponse> finals = response -> {};
    private boolean closed;

    private SipSocket(Vertx vertx, DatagramSocket socket, InetAddress address, InetSocketAddress peer) {
        this.vertx = vertx;
        this.socket = socket;
        this.peer = peer;
        port = socket.localAddress().port();
        this.address = address;
        socket.handler(packet -> receive(packet.data().getBytes()));
    }

    /** Binds to the address from which the system reaches the peer. */
    public static Future<SipSocket> open(Vertx vertx, InetSocketAddress peer) {
        try (DatagramChannel probe = DatagramChannel.open()) {
            probe.connect(peer);
            InetAddress address = probe.socket().getLocalAddress();
            return bind(vertx, address).map(socket -> new SipSocket(vertx, socket, address, peer));
        } catch (IOException unreachable) {
            return Future.failedFuture("there is no route to " + HostPort.of(peer));
        }
    }

    public static Future<DatagramSocket> bind(Vertx vertx, InetAddress address) {
        DatagramSocketOptions options = new DatagramSocketOptions().setIpV6(address instanceof Inet6Address);
        options.setReceiveBufferSize(SipParser.LIMIT);
        return vertx.createDatagramSocket(options).listen(0, address.getHostAddress());
    }

    public InetAddress address() {
        return address;
    }

    public HostPort local() {
        return HostPort.of(new InetSocketAddress(address, port));
    }

    /** The listener hears every final response to an INVITE, the repeated ones too, as each needs an ACK. */
    public void onInviteAnswered(Consumer<SipResponse> listener) {
        finals = listener;
    }

    /** The request with a Via of a new branch. */
    public SipRequest withVia(SipRequest request) {
        return request.withTop(HeaderName.VIA, "SIP/2.0/UDP " + local() + ";rport;branch=z9hG4bK" + UUID.randomUUID());
    }

    /** Repeats a request that has its Via until it is answered, and gives the final response. */
    public Future<SipResponse> request(SipRequest request) {
        Transaction transaction = new Transaction(request);
        transactions.put(keyOf(request), transaction);
        repeat(transaction, T1);
        return transaction.outcome.future();
    }

    public void send(SipMessage<?> message) {
        socket.send(
                Buffer.buffer(message.toBytes()),
                peer.getPort(),
                peer.getAddress().getHostAddress());
    }

    private void repeat(Transaction transaction, long pause) {
        if (!closed && !transaction.heard) {
            send(transaction.request);
            vertx.setTimer(pause, timer -> repeat(transaction, Math.min(2 * pause, T2)));
        }
    }

    private void receive(byte[] datagram) {
        SipMessage<?> message;
        try {
            message = SipParser.datagram(datagram, datagram.length);
        } catch (MalformedSipException ignored) {
            return;
        }
        if (message instanceof SipResponse) {
            Optional.ofNullable(transactions.get(keyOf(message)))
                    .ifPresent(transaction -> answered(transaction, (SipResponse) message));
        } else if (message.is("BYE")) {
            send(((SipRequest) message).response(Status.OK));
        } else if (!message.is("ACK")) {
            send(((SipRequest) message).response(Status.NOT_IMPLEMENTED));
        }
    }

    private void answered(Transaction transaction, SipResponse response) {
        transaction.heard |= response.is("INVITE") || !response.isProvisional();
        if (!response.isProvisional()) {
            if (response.is("INVITE")) {
                finals.accept(response);
            }
            transaction.outcome.tryComplete(response);
        }
    }

    private static String keyOf(SipMessage<?> message) {
        return message.method() + " " + message.via().branch();
    }

    public void close() {
        closed = true;
        socket.close();
    }

    private static final class Transaction {
        final SipRequest request;
        final Promise<SipResponse> outcome = Promise.promise();
        boolean heard;

        Transaction(SipRequest request) {
            this.request = request;
        }
    }
}
