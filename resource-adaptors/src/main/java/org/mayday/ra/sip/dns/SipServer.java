package org.mayday.ra.sip.dns;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.mayday.ims.sip.Transport;

/** One result of RFC 3263: an address and a transport, with its SRV rank. */
public final class SipServer {
    private final Transport transport;
    private final InetSocketAddress address;
    private final int priority;
    private final int weight;

    public SipServer(Transport transport, InetSocketAddress address, int priority, int weight) {
        this.transport = transport;
        this.address = address;
        this.priority = priority;
        this.weight = weight;
    }

    /** RFC 2782: lower priorities first, and within one a random order in proportion to the weights. */
    public static List<SipServer> inOrder(List<SipServer> servers) {
        List<SipServer> left = new ArrayList<>(servers);
        left.sort(Comparator.comparingInt(server -> server.priority));
        List<SipServer> ordered = new ArrayList<>(left.size());
        while (!left.isEmpty()) {
            int priority = left.get(0).priority;
            int total = left.stream()
                    .filter(server -> server.priority == priority)
                    .mapToInt(server -> server.weight)
                    .sum();
            int index = 0;
            int draw = total == 0 ? -1 : ThreadLocalRandom.current().nextInt(total);
            while (draw >= left.get(index).weight) {
                draw -= left.get(index++).weight;
            }
            ordered.add(left.remove(index));
        }
        return ordered;
    }

    public Transport transport() {
        return transport;
    }

    public InetSocketAddress address() {
        return address;
    }
}
