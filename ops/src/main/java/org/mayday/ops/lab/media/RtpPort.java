package org.mayday.ops.lab.media;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** An even UDP port that hands on the RTP that it receives. */
final class RtpPort implements AutoCloseable {
    private static final int LARGEST_DATAGRAM = 2048;

    private final DatagramSocket socket;

    RtpPort(InetAddress address) {
        socket = evenPortAt(address);
    }

    private static DatagramSocket evenPortAt(InetAddress address) {
        try {
            DatagramSocket socket = new DatagramSocket(0, address);
            while (socket.getLocalPort() % 2 != 0) {
                socket.close();
                socket = new DatagramSocket(0, address);
            }
            return socket;
        } catch (SocketException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    InetSocketAddress address() {
        return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    void listen(BiConsumer<RtpPacket, InetSocketAddress> receiver) {
        Thread reader = new Thread(() -> read(receiver), "lab-rtp");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(BiConsumer<RtpPacket, InetSocketAddress> receiver) {
        while (!socket.isClosed()) {
            DatagramPacket datagram = new DatagramPacket(new byte[LARGEST_DATAGRAM], LARGEST_DATAGRAM);
            try {
                socket.receive(datagram);
                RtpPacket.parse(Arrays.copyOf(datagram.getData(), datagram.getLength()))
                        .ifPresent(packet -> receiver.accept(packet, (InetSocketAddress) datagram.getSocketAddress()));
            } catch (IOException closed) {
                // The loop ends with the socket.
            }
        }
    }

    /** False if it could not leave, as when there is no route. */
    boolean send(RtpPacket packet, InetSocketAddress to) {
        byte[] octets = packet.toBytes();
        try {
            socket.send(new DatagramPacket(octets, octets.length, to));
            return true;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unreachable) {
            return false;
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
