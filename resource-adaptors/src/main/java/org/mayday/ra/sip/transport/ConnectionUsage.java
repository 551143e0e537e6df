package org.mayday.ra.sip.transport;

import io.netty.channel.Channel;
import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.common.ConnectionQuota;
import org.mayday.ra.common.ConnectionQuota.Priority;

/** What one connection takes of the descriptors and the memory that all share. Used on the connections' thread. */
final class ConnectionUsage implements SipFramer.Meter {
    private final Quotas quotas;
    private final Channel channel;
    private final InetAddress peer;
    private final boolean outgoing;
    private Priority priority;
    private long halfRead;
    private long unsent;
    private boolean ended;
    /** Since when a request has had no message back, in {@link System#nanoTime}. */
    private OptionalLong waitingSince = OptionalLong.empty();

    ConnectionUsage(Quotas quotas, Channel channel, InetAddress peer, boolean outgoing) {
        this.quotas = quotas;
        this.channel = channel;
        this.peer = peer;
        this.outgoing = outgoing;
        priority = outgoing ? Priority.UNACCEPTED : Priority.SILENT;
    }

    void begin() {
        used();
        quotas.connections.evictFor(this, ConnectionUsage::evict);
    }

    void end() {
        ended = true;
        quotas.connections.remove(this);
        quotas.octets.remove(this);
    }

    @Override
    public void read(SipMessage<?> message) {
        waitingSince = OptionalLong.empty();
        if (priority != Priority.ACCEPTED) {
            // Whoever has connected to the node could make up a response.
            priority = outgoing && accepts(message) ? Priority.ACCEPTED : Priority.UNACCEPTED;
        }
    }

    @Override
    public void holds(int octets) {
        used();
        if (octets != halfRead) {
            halfRead = octets;
            account();
        }
    }

    void queued(byte[] message) {
        if (priority != Priority.ACCEPTED && accepts(message)) {
            priority = Priority.ACCEPTED;
            used();
        }
        unsent += message.length;
        account();
    }

    void sent(byte[] message) {
        unsent -= message.length;
        account();
    }

    void awaitAnswer() {
        waitingSince = OptionalLong.of(waitingSince.orElse(System.nanoTime()));
    }

    /** Only a connection that the node has opened can be opened again. */
    boolean isDead(long silentMillis) {
        return outgoing
                && waitingSince.isPresent()
                && System.nanoTime() - waitingSince.getAsLong() >= TimeUnit.MILLISECONDS.toNanos(silentMillis);
    }

    long unsent() {
        return unsent;
    }

    private void used() {
        if (!ended) {
            quotas.connections.put(this, peer, priority, 1);
        }
    }

    private void account() {
        if (ended || halfRead + unsent <= 0) {
            quotas.octets.remove(this);
        } else {
            quotas.octets.put(this, peer, priority, halfRead + unsent);
            quotas.octets.evictFor(this, ConnectionUsage::evict);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The close is watched.
    void evict() {
        end();
        // From the socket's end of the pipeline, because TLS would wait for the peer to read the close_notify.
        Optional.ofNullable(channel.pipeline().firstContext()).ifPresent(socket -> socket.close());
    }

    private static boolean accepts(byte[] message) {
        try {
            return accepts(SipParser.datagram(message, message.length));
        } catch (MalformedSipException refusal) {
            return false;
        }
    }

    /** Whether it shows that a registration stands, or that a call has reached somebody. */
    private static boolean accepts(SipMessage<?> message) {
        if (!(message instanceof SipResponse)) {
            return false;
        }
        SipResponse response = (SipResponse) message;
        return (response.is("INVITE") || response.is("REGISTER"))
                && !response.is(Status.TRYING)
                && !response.isFailure();
    }

    /** What all connections share. */
    static final class Quotas {
        private final ConnectionQuota<ConnectionUsage> connections;
        private final ConnectionQuota<ConnectionUsage> octets;

        Quotas(ConnectionLimits limits) {
            connections = new ConnectionQuota<>(limits.connections);
            octets = new ConnectionQuota<>(limits.octets);
        }
    }
}
