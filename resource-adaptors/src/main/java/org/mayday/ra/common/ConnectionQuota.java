package org.mayday.ra.common;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A bounded amount of something that connections share, such as descriptors or memory. A new connection is never
 * refused: over the quota, the oldest of the lowest priority is evicted. It is not thread-safe.
 *
 * @param <C> a connection
 */
public final class ConnectionQuota<C> {
    /** By what a connection has carried. The lowest is evicted first. */
    public enum Priority {
        /** It has carried no whole message. */
        SILENT,
        /** It has carried nothing that the node accepted. */
        UNACCEPTED,
        /** It has carried a registration, a call or the admin token. */
        ACCEPTED
    }

    /** Each priority may keep this part of the quota, so that a new connection has time to send its first message. */
    private static final int RESERVED_PART = 16;

    /** An address that holds more than this part of its priority's total loses its own connections first. */
    private static final int FAIR_PART = 4;

    private static final int IPV6_PREFIX_OCTETS = 8;

    private final long capacity;
    private final Map<C, Place> places = new HashMap<>();
    private final Map<Priority, Group> byPriority = new EnumMap<>(Priority.class);
    private final Map<List<Object>, Group> byAddress = new HashMap<>();
    private long taken;

    public ConnectionQuota(long capacity) {
        this.capacity = capacity;
    }

    /** Notes what a connection takes now, and that it is the latest to be used. */
    public void put(C connection, InetAddress address, Priority priority, long amount) {
        remove(connection);
        Place place = new Place(connection, networkOf(address), priority, amount);
        places.put(connection, place);
        byPriority.computeIfAbsent(priority, first -> new Group()).add(place);
        byAddress.computeIfAbsent(place.among(priority), first -> new Group()).add(place);
        taken += amount;
    }

    public void remove(C connection) {
        Place place = places.remove(connection);
        if (place != null) {
            byPriority.computeIfPresent(place.priority, (priority, group) -> group.without(place));
            byAddress.computeIfPresent(place.among(place.priority), (key, group) -> group.without(place));
            taken -= place.amount;
        }
    }

    /** Removes connections until the rest fit, after that one has come or grown, and has each of them closed. */
    public void evictFor(C grown, Consumer<C> close) {
        Place cause = places.get(grown);
        while (cause != null && taken > capacity) {
            C victim = victimFor(cause).connection;
            remove(victim);
            close.accept(victim);
        }
    }

    private Place victimFor(Place cause) {
        Group lowest = byPriority.values().stream()
                .filter(group -> group.amount > capacity / RESERVED_PART)
                .findFirst()
                .orElseThrow(IllegalStateException::new);
        Group own = byAddress.get(cause.among(lowest.oldest().priority));
        boolean greedy = own != null && own.amount > lowest.amount / FAIR_PART && own.oldest() != cause;
        return own != null && greedy ? own.oldest() : lowest.oldest();
    }

    /** An IPv6 host has a whole /64 to choose from. */
    private static ByteBuffer networkOf(InetAddress address) {
        byte[] octets = address.getAddress();
        return ByteBuffer.wrap(octets, 0, Math.min(octets.length, IPV6_PREFIX_OCTETS));
    }

    private final class Place {
        final C connection;
        final ByteBuffer network;
        final Priority priority;
        final long amount;

        Place(C connection, ByteBuffer network, Priority priority, long amount) {
            this.connection = connection;
            this.network = network;
            this.priority = priority;
            this.amount = amount;
        }

        List<Object> among(Priority level) {
            return Arrays.asList(network, level);
        }
    }

    /** Places in the order of their last use. A group is never empty. */
    private final class Group {
        final Set<Place> members = new LinkedHashSet<>(2);
        long amount;

        void add(Place place) {
            members.add(place);
            amount += place.amount;
        }

        @Nullable
        Group without(Place place) {
            members.remove(place);
            amount -= place.amount;
            return members.isEmpty() ? null : this;
        }

        Place oldest() {
            return members.iterator().next();
        }
    }
}
