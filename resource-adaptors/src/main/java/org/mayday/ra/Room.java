package org.mayday.ra;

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
 * A bounded amount of something that connections share, such as descriptors or memory. Nobody is turned away: when it
 * is overfull, it names the connection that will be missed least. It is not thread-safe.
 *
 * @param <C> a connection
 */
public final class Room<C> {
    /** What a connection has been good for. The first go first. */
    public enum Worth {
        /** It has carried no whole message. */
        SILENT,
        /** It has carried nothing that the node accepted. */
        HEARD,
        /** It has carried a registration, a call or the admin token. */
        ACCEPTED
    }

    /** Each worth may keep this part of the room, so that a newcomer has time to prove itself in a full one. */
    private static final int RESERVED_PART = 16;

    /** An address that holds more than this part of what its like hold makes room for itself. */
    private static final int FAIR_PART = 4;

    private static final int IPV6_PREFIX_OCTETS = 8;

    private final long capacity;
    private final Map<C, Place> places = new HashMap<>();
    private final Map<Worth, Group> byWorth = new EnumMap<>(Worth.class);
    private final Map<List<Object>, Group> byAddress = new HashMap<>();
    private long taken;

    public Room(long capacity) {
        this.capacity = capacity;
    }

    /** Notes what a connection takes now, and that it is the latest to be used. */
    public void put(C connection, InetAddress address, Worth worth, long amount) {
        remove(connection);
        Place place = new Place(connection, networkOf(address), worth, amount);
        places.put(connection, place);
        byWorth.computeIfAbsent(worth, first -> new Group()).add(place);
        byAddress.computeIfAbsent(place.among(worth), first -> new Group()).add(place);
        taken += amount;
    }

    public void remove(C connection) {
        Place place = places.remove(connection);
        if (place != null) {
            byWorth.computeIfPresent(place.worth, (worth, group) -> group.without(place));
            byAddress.computeIfPresent(place.among(place.worth), (key, group) -> group.without(place));
            taken -= place.amount;
        }
    }

    /** Removes connections until the rest fit, after that one has come or grown, and has each of them closed. */
    public void makeRoomFor(C grown, Consumer<C> close) {
        Place cause = places.get(grown);
        while (cause != null && taken > capacity) {
            C victim = leastMissed(cause).connection;
            remove(victim);
            close.accept(victim);
        }
    }

    private Place leastMissed(Place cause) {
        Group like = byWorth.values().stream()
                .filter(group -> group.amount > capacity / RESERVED_PART)
                .findFirst()
                .orElseThrow(IllegalStateException::new);
        Group own = byAddress.get(cause.among(like.oldest().worth));
        boolean greedy = own != null && own.amount > like.amount / FAIR_PART && own.oldest() != cause;
        return own != null && greedy ? own.oldest() : like.oldest();
    }

    /** An IPv6 host has a whole /64 to choose from. */
    private static ByteBuffer networkOf(InetAddress address) {
        byte[] octets = address.getAddress();
        return ByteBuffer.wrap(octets, 0, Math.min(octets.length, IPV6_PREFIX_OCTETS));
    }

    private final class Place {
        final C connection;
        final ByteBuffer network;
        final Worth worth;
        final long amount;

        Place(C connection, ByteBuffer network, Worth worth, long amount) {
            this.connection = connection;
            this.network = network;
            this.worth = worth;
            this.amount = amount;
        }

        List<Object> among(Worth like) {
            return Arrays.asList(network, like);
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
