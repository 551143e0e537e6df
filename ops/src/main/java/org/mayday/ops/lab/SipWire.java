package org.mayday.ops.lab;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.Transport;

/** A lab peer's sockets: UDP, and TCP on the same port. Each message comes with the way back to its sender. */
public final class SipWire implements AutoCloseable {
    /** Sends to one remote address, over the transport that was used with it. */
    public interface Link {
        void send(byte[] octets);

        InetSocketAddress remote();

        Transport transport();
    }

    private static final int TRIES = 20;
    private static final int CONNECT_MILLIS = 20_000;

    private final BiConsumer<SipMessage<?>, Link> receiver;
    private final Map<InetSocketAddress, Link> connections = new ConcurrentHashMap<>();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<ServerSocket> listeners = new CopyOnWriteArrayList<>();
    private final List<Thread> streamReaders = new CopyOnWriteArrayList<>();
    private final DatagramSocket udp;
    private final ServerSocket tcp;
    private Optional<Thread> acceptor = Optional.empty();

    private SipWire(DatagramSocket udp, ServerSocket tcp, BiConsumer<SipMessage<?>, Link> receiver) {
        this.udp = udp;
        this.tcp = tcp;
        this.receiver = receiver;
    }

    /** On a port that is free for both transports. */
    public static SipWire open(InetAddress address, BiConsumer<SipMessage<?>, Link> receiver) {
        return open(new InetSocketAddress(address, 0), receiver);
    }

    /** Port 0 stands for one that is free for both transports. */
    public static SipWire open(InetSocketAddress address, BiConsumer<SipMessage<?>, Link> receiver) {
        for (int tried = 1; ; tried++) {
            try {
                return bind(address, receiver);
            } catch (IOException e) {
                if (tried == TRIES) {
                    throw new UncheckedIOException("no free port on " + address.getHostString(), e);
                }
            }
        }
    }

    private static SipWire bind(InetSocketAddress address, BiConsumer<SipMessage<?>, Link> receiver)
            throws IOException {
        ServerSocket tcp = new ServerSocket(address.getPort(), 50, address.getAddress());
        try {
            return new SipWire(new DatagramSocket(tcp.getLocalPort(), address.getAddress()), tcp, receiver);
        } catch (IOException e) {
            tcp.close();
            throw e;
        }
    }

    public void start() {
        inBackground(this::readDatagrams);
        acceptor = Optional.of(inBackground(() -> accept(tcp)));
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) udp.getLocalSocketAddress();
    }

    public Link to(InetSocketAddress remote, Transport transport) {
        if (transport == Transport.UDP) {
            return link(remote, transport, octets -> udp.send(new DatagramPacket(octets, octets.length, remote)));
        }
        return connections.computeIfAbsent(remote, this::connect);
    }

    /** For a protected client port, which connects from its own number. */
    public Link fromOwnPort(InetSocketAddress remote, Transport transport) throws IOException {
        if (transport == Transport.UDP) {
            return to(remote, transport);
        }
        stopListeningOnTcp();
        Socket socket = new Socket();
        socket.setReuseAddress(true);
        socket.bind(address());
        socket.connect(remote, CONNECT_MILLIS);
        return serve(socket);
    }

    /** A TLS connection, on which the server must show a certificate for the name in its address. */
    public Link overTls(InetSocketAddress remote, SSLContext context) throws IOException {
        Link open = connections.get(remote);
        if (open != null) {
            return open;
        }
        Socket plain = new Socket(remote.getAddress(), remote.getPort(), udp.getLocalAddress(), 0);
        SSLSocket socket = (SSLSocket)
                context.getSocketFactory().createSocket(plain, remote.getHostString(), remote.getPort(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.setSoTimeout(CONNECT_MILLIS);
        socket.startHandshake();
        socket.setSoTimeout(0);
        Link link = serve(socket);
        connections.put(remote, link);
        return link;
    }

    /** Takes TLS connections too, on a port of their own. */
    InetSocketAddress listenOnTls(SSLContext context) throws IOException {
        ServerSocket secure = context.getServerSocketFactory().createServerSocket(0, 50, udp.getLocalAddress());
        listeners.add(secure);
        inBackground(() -> accept(secure));
        return (InetSocketAddress) secure.getLocalSocketAddress();
    }

    private Link connect(InetSocketAddress remote) {
        try {
            return serve(new Socket(remote.getAddress(), remote.getPort(), udp.getLocalAddress(), 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readDatagrams() throws IOException {
        byte[] buffer = new byte[SipParser.LIMIT];
        while (!udp.isClosed()) {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            udp.receive(packet);
            try {
                Link back = to((InetSocketAddress) packet.getSocketAddress(), Transport.UDP);
                receiver.accept(SipParser.datagram(buffer, packet.getLength()), back);
            } catch (MalformedSipException notSip) {
                // A peer ignores what it cannot read.
            }
        }
    }

    private void accept(ServerSocket listener) throws IOException {
        while (!listener.isClosed()) {
            serve(listener.accept());
        }
    }

    private Link serve(Socket socket) throws IOException {
        sockets.add(socket);
        socket.setTcpNoDelay(true);
        Link link = link(
                (InetSocketAddress) socket.getRemoteSocketAddress(),
                socket instanceof SSLSocket ? Transport.TLS : Transport.TCP,
                socket.getOutputStream()::write);
        streamReaders.add(inBackground(() -> readStream(new BufferedInputStream(socket.getInputStream()), link)));
        return link;
    }

    private void readStream(InputStream in, Link link) throws IOException, MalformedSipException {
        byte[] head = new byte[SipParser.LIMIT];
        int length = 0;
        for (int octet = in.read(); octet >= 0 && length < head.length; octet = in.read()) {
            if (length > 0 || !Character.isWhitespace(octet)) {
                head[length++] = (byte) octet;
            }
            if (SipParser.endOfHead(head, Math.max(length - 3, 0), length) > 0) {
                SipParser.Head read = SipParser.head(head, 0, length);
                receiver.accept(read.withBody(in.readNBytes((int) read.contentLength())), link);
                length = 0;
            }
        }
    }

    /** Connections are refused from now on. */
    void stopListeningOnTcp() throws IOException {
        tcp.close();
        acceptor.ifPresent(SipWire::awaitRelease);
    }

    /** Resets the connections, so that the kernel sends nothing more for them after this has returned. */
    public void abortConnections() throws IOException {
        for (Socket socket : sockets) {
            if (!socket.isClosed()) {
                socket.setSoLinger(true, 0);
            }
        }
        dropConnections();
        streamReaders.forEach(SipWire::awaitRelease);
    }

    /** A closed socket is gone only once the thread that waits on it has let go. */
    private static void awaitRelease(Thread reader) {
        try {
            reader.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void dropConnections() throws IOException {
        connections.clear();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        udp.close();
        tcp.close();
        for (ServerSocket listener : listeners) {
            listener.close();
        }
        dropConnections();
    }

    private static Link link(InetSocketAddress remote, Transport transport, Writer writer) {
        return new SocketLink(remote, transport, writer);
    }

    private static Thread inBackground(Reader reader) {
        Thread thread = new Thread(
                () -> {
                    try {
                        reader.read();
                    } catch (IOException | MalformedSipException closed) {
                        // The socket is gone, and its reader with it.
                    }
                },
                "lab-sip");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private interface Reader {
        void read() throws IOException, MalformedSipException;
    }

    private interface Writer {
        void write(byte[] octets) throws IOException;
    }

    private record SocketLink(InetSocketAddress remote, Transport transport, Writer writer) implements Link {
        @Override
        public void send(byte[] octets) {
            try {
                writer.write(octets);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
