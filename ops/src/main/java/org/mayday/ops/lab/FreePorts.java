package org.mayday.ops.lab;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.mayday.ims.IpLiteral;

/** Loopback ports for a node that the demo or a test starts. */
public final class FreePorts {
    private static final int BLOCK = 6000;

    /** Below the range from which the kernel gives ports to clients. Two test JVMs that run at once have a block each. */
    private static final int LOWEST = 20_000 + BLOCK * (Integer.getInteger("mayday.portBlock", 0) % 2);

    public static final InetAddress LOOPBACK = IpLiteral.parse("127.0.0.1").orElseThrow();
    private static final int TRIES = 200;
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private FreePorts() {}

    /** An address on 127.0.0.1 that is free for UDP and TCP, and that this JVM was not given before. */
    public static InetSocketAddress next() {
        for (int tried = 0; tried < TRIES; tried++) {
            InetSocketAddress address =
                    new InetSocketAddress(LOOPBACK, ThreadLocalRandom.current().nextInt(LOWEST, LOWEST + BLOCK));
            if (GIVEN.add(address.getPort()) && isFree(address)) {
                return address;
            }
        }
        throw new IllegalStateException("no free port on 127.0.0.1");
    }

    private static boolean isFree(InetSocketAddress address) {
        try (ServerSocket tcp = new ServerSocket(address.getPort(), 1, address.getAddress());
                DatagramSocket udp = new DatagramSocket(address)) {
            return tcp.isBound() && udp.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
