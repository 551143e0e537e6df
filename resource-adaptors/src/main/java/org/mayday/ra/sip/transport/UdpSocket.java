package org.mayday.ra.sip.transport;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.Transport;

/** A listener's UDP socket. One thread reads it; senders write to it directly. */
final class UdpSocket {
    /** Room for a burst while the JVM pauses. The kernel may grant less. */
    private static final int RECEIVE_BUFFER = 4 << 20;

    private final Listener listener;
    private final Receiver receiver;
    private final SipTap tap;
    private final DatagramChannel channel;
    private final Thread reader;
    private volatile boolean closing;

    UdpSocket(Listener listener, Receiver receiver, SipTap tap) throws IOException {
        this.tap = tap;
        this.listener = listener;
        this.receiver = receiver;
        reader = new Thread(this::read, "mayday-sip-udp-" + listener.bound().getPort());
        boolean ipv6 = listener.bound().getAddress() instanceof Inet6Address;
        channel = DatagramChannel.open(ipv6 ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
        try {
            channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER);
            channel.bind(listener.bound());
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    void start() {

        reader.setDaemon(true);
        reader.start();
    }

    void send(byte[] octets, InetSocketAddress remote) throws IOException {
        channel.send(ByteBuffer.wrap(octets), remote);
    }

    private void read() {
        ByteBuffer buffer = ByteBuffer.allocateDirect(SipParser.LIMIT);
        ReaderLag lag = new ReaderLag();
        while (channel.isOpen()) {
            try {
                ((Buffer) buffer).clear();
                long asked = System.nanoTime();
                InetSocketAddress source = (InetSocketAddress) channel.receive(buffer);
                ReaderLag.Level level = lag.afterRead(asked, System.nanoTime());
                byte[] octets = new byte[((Buffer) buffer).flip().remaining()];
                buffer.get(octets);
                if (level != ReaderLag.Level.STILL_BEHIND || receiver.mayBeUrgent(octets)) {
                    serve(octets, source, level != ReaderLag.Level.NONE);
                }
            } catch (IOException lostDatagram) {
                // The socket was closed, or one datagram failed: its sender repeats it.
            } catch (RuntimeException | StackOverflowError failure) {
                receiver.failed(failure);
            }
        }
        if (!closing) {
            // An interrupt of any thread that uses the channel closes it. As an Error, this ends "mayday run".
            throw new IOError(new IOException("the UDP socket " + HostPort.of(listener.bound()) + " was closed"));
        }
    }

    boolean isReading() {
        return reader.isAlive();
    }

    /** A reader that is behind refuses nothing aloud: while it sent refusals, the kernel would drop emergency calls. */
    private void serve(byte[] octets, InetSocketAddress source, boolean behind) throws IOException {
        if (Stun.isBindingRequest(octets, octets.length)) {
            send(Stun.bindingResponse(octets, source), source);
            return;
        }
        Flow flow = new Flow(Transport.UDP, listener, source);
        try {
            SipMessage<?> message = SipParser.datagram(octets, octets.length);
            if (!behind || receiver.isUrgent(message, flow)) {
                tap.received(message, () -> octets, flow);
                receiver.received(message, flow);
            }
        } catch (MalformedSipException fault) {
            if (!behind) {
                receiver.malformed(fault, flow);
            }
        }
    }

    void close() {
        closing = true;
        try {
            channel.close();
            // The port is free only once the reader has left its call.
            reader.join(TimeUnit.SECONDS.toMillis(5));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
