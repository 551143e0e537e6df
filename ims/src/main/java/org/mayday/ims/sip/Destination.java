package org.mayday.ims.sip;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.net.InetAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a message is to go, before RFC 3263 has turned that into flows. */
public final class Destination implements Serializable {
    private static final long serialVersionUID = 1L;

    /** In the stored form: 0 is no flow, 1 a flow, and this a flow to a balancer. */
    private static final int THROUGH_BALANCER = 2;

    /** In the stored form: a server that the node has connected to by its domain name. */
    private static final int NAMED_SERVER = 3;

    private final HostPort hostPort;
    private final @Nullable Transport transport;
    private final @Nullable HostPort listener;
    private final int listeningPort;
    private final @Nullable HostPort beyond;
    private final @Nullable String serverName;

    private Destination(
            HostPort hostPort, @Nullable Transport transport, @Nullable HostPort listener, int listeningPort) {
        this(hostPort, transport, listener, listeningPort, null, null);
    }

    private Destination(
            HostPort hostPort,
            @Nullable Transport transport,
            @Nullable HostPort listener,
            int listeningPort,
            @Nullable HostPort beyond,
            @Nullable String serverName) {
        this.serverName = serverName;
        this.beyond = beyond;
        this.hostPort = hostPort;
        this.transport = transport;
        this.listener = listener;
        this.listeningPort = listeningPort;
    }

    public static Destination of(SipUri uri) {
        return new Destination(uri.hostPort(), uri.transport().orElse(null), null, HostPort.NO_PORT);
    }

    /** The very server that a flow of the node's own leads to, over a new connection if need be. */
    public static Destination server(Flow flow) {
        String name = flow.serverName().orElse(null);
        return new Destination(HostPort.of(flow.remote()), flow.transport(), null, HostPort.NO_PORT, null, name);
    }

    /** The domain name that the certificate of a server with a known address must be for. */
    public Optional<String> serverName() {
        return Optional.ofNullable(serverName);
    }

    /** Back along a flow. */
    public static Destination of(Flow flow) {
        Flow back = flow.back();
        boolean connects = back.listener().isIpsec() && back.transport().isReliable();
        return along(back, connects ? back.remote().getPort() : HostPort.NO_PORT);
    }

    /** Back to the sender of a request: along its flow or, once that connection is closed, to its sent-by port. */
    public static Destination senderOf(Flow flow, Via via) {
        boolean reachable = flow.transport().isReliable()
                && !via.showsNat()
                && !flow.listener().isIpsec();
        return reachable ? along(flow, via.sentBy().portOr(flow.transport().defaultPort())) : of(flow);
    }

    /** The same, for later requests: a balancer on the way must be told where the sender is. */
    public static Destination senderOf(Received<SipRequest> request) {
        Destination hop = senderOf(request.flow(), request.message().via());
        return request.beyondBalancer()
                .map(sender -> hop.onTo(HostPort.of(sender)))
                .orElse(hop);
    }

    /** This flow leads to a balancer, and the peer is beyond it. */
    public Destination onTo(HostPort peer) {
        return new Destination(hostPort, transport, listener, listeningPort, peer, null);
    }

    /** The peer, where {@link #hostPort} is a balancer's. */
    public Optional<HostPort> beyond() {
        return Optional.ofNullable(beyond);
    }

    /** The request with the Route that a balancer on the way needs. */
    public SipRequest routed(SipRequest request) {
        return beyond == null
                ? request
                : request.withTop(HeaderName.ROUTE, SipUri.of("", beyond).asRoute());
    }

    private static Destination along(Flow flow, int listeningPort) {
        HostPort listener = flow.listener().socket();
        return new Destination(HostPort.of(flow.remote()), flow.transport(), listener, listeningPort);
    }

    public HostPort hostPort() {
        return hostPort;
    }

    /** Empty if the sender may choose. */
    public Optional<Transport> transport() {
        return Optional.ofNullable(transport);
    }

    /** The node's socket that the peer expects to hear from, if this is the way back along a flow. */
    public Optional<HostPort> listener() {
        return Optional.ofNullable(listener);
    }

    /** The port at which the peer takes a new connection, or {@link HostPort#NO_PORT}. */
    public int listeningPort() {
        return listeningPort;
    }

    /** The form in which tokens and stored registrations hold it. */
    public void writeTo(DataOutput out) throws IOException {
        out.writeByte(transport == null ? -1 : transport.code());
        write(hostPort, out);
        if (serverName != null) {
            out.writeByte(NAMED_SERVER);
            out.writeUTF(serverName);
            return;
        }
        out.writeByte(listener == null ? 0 : beyond == null ? 1 : THROUGH_BALANCER);
        if (listener != null) {
            write(listener, out);
            out.writeShort(listeningPort);
            if (beyond != null) {
                write(beyond, out);
            }
        }
    }

    public static Destination readFrom(DataInput in) throws IOException {
        Transport transport = Transport.withCode(in.readByte()).orElse(null);
        HostPort hostPort = read(in);
        int kind = in.readByte();
        if (kind == 0 || kind == NAMED_SERVER) {
            return new Destination(hostPort, transport, null, HostPort.NO_PORT, null, kind == 0 ? null : in.readUTF());
        }
        Destination flow = new Destination(hostPort, transport, read(in), in.readUnsignedShort());
        return kind == THROUGH_BALANCER ? flow.onTo(read(in)) : flow;
    }

    private static void write(HostPort hostPort, DataOutput out) throws IOException {
        Optional<InetAddress> address = hostPort.address();
        byte[] octets = address.isPresent() ? address.get().getAddress() : new byte[0];
        out.writeByte(octets.length);
        out.write(octets);
        if (octets.length == 0) {
            out.writeUTF(hostPort.host());
        }
        out.writeShort(hostPort.port());
    }

    private static HostPort read(DataInput in) throws IOException {
        byte[] octets = new byte[in.readUnsignedByte()];
        in.readFully(octets);
        return octets.length == 0
                ? new HostPort(in.readUTF(), in.readUnsignedShort())
                : HostPort.of(InetAddress.getByAddress(octets), in.readUnsignedShort());
    }

    @Override
    public String toString() {
        return transport == null ? hostPort.toString() : hostPort + "/" + transport;
    }
}
