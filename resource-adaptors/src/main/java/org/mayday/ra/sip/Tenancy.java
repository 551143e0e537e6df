package org.mayday.ra.sip;

import io.netty.channel.Channel;
import java.net.InetAddress;
import java.util.Optional;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.Room;
import org.mayday.ra.Room.Worth;

/** What one connection takes of the descriptors and the memory that all share. Used on the connections' thread. */
final class Tenancy implements SipFramer.Meter {
    private final Rooms rooms;
    private final Channel channel;
    private final InetAddress peer;
    private final boolean outgoing;
    private Worth worth;
    private long halfRead;
    private long unsent;
    private boolean ended;

    Tenancy(Rooms rooms, Channel channel, InetAddress peer, boolean outgoing) {
        this.rooms = rooms;
        this.channel = channel;
        this.peer = peer;
        this.outgoing = outgoing;
        worth = outgoing ? Worth.HEARD : Worth.SILENT;
    }

    void begin() {
        used();
        rooms.connections.makeRoomFor(this, Tenancy::evict);
    }

    void end() {
        ended = true;
        rooms.connections.remove(this);
        rooms.octets.remove(this);
    }

    @Override
    public void read(SipMessage<?> message) {
        if (worth != Worth.ACCEPTED) {
            // Whoever has connected to the node could make up a response.
            worth = outgoing && accepts(message) ? Worth.ACCEPTED : Worth.HEARD;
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
        if (worth != Worth.ACCEPTED && accepts(message)) {
            worth = Worth.ACCEPTED;
            used();
        }
        unsent += message.length;
        account();
    }

    void sent(byte[] message) {
        unsent -= message.length;
        account();
    }

    long unsent() {
        return unsent;
    }

    private void used() {
        if (!ended) {
            rooms.connections.put(this, peer, worth, 1);
        }
    }

    private void account() {
        if (ended || halfRead + unsent <= 0) {
            rooms.octets.remove(this);
        } else {
            rooms.octets.put(this, peer, worth, halfRead + unsent);
            rooms.octets.makeRoomFor(this, Tenancy::evict);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The close is watched.
    void evict() {
        end();
        // From the socket's end of the pipeline, because TLS would wait for the peer to read its farewell.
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
    static final class Rooms {
        private final Room<Tenancy> connections;
        private final Room<Tenancy> octets;

        Rooms(ConnectionLimits limits) {
            connections = new Room<>(limits.connections);
            octets = new Room<>(limits.octets);
        }
    }
}
