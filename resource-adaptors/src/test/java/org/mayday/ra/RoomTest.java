package org.mayday.ra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.Room.Worth;

class RoomTest {
    private static final int CAPACITY = 64;

    private final Room<String> room = new Room<>(CAPACITY);
    private final List<String> closed = new ArrayList<>();

    private void come(String name, String address, Worth worth, long amount) {
        room.put(name, IpLiteral.parse(address).orElseThrow(), worth, amount);
        room.makeRoomFor(name, closed::add);
    }

    private void crowd(String name, Worth worth, int count) {
        IntStream.range(0, count).forEach(i -> come(name + i, "192.0.2." + i, worth, 1));
    }

    @Test
    void theSilentGoFirstAndOfThemTheOldest() {
        crowd("registered", Worth.ACCEPTED, 22);
        crowd("heard", Worth.HEARD, 22);
        crowd("silent", Worth.SILENT, 22);

        assertThat(closed).containsExactly("silent0", "silent1");
    }

    @Test
    void aNewcomerGetsIntoARoomFullOfRegistrations() {
        crowd("registered", Worth.ACCEPTED, CAPACITY);
        come("registered0", "192.0.2.0", Worth.ACCEPTED, 1);
        come("caller", "198.51.100.1", Worth.SILENT, 1);

        assertThat(closed).containsExactly("registered1");
    }

    @Test
    void aFloodOfStrangersTakesOnlyTheReserveFromRegistrations() {
        crowd("registered", Worth.ACCEPTED, CAPACITY);
        crowd("silent", Worth.SILENT, 200);

        assertThat(closed).filteredOn(name -> name.startsWith("registered")).hasSize(CAPACITY / 16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"203.0.113.1", "2001:db8::%x"})
    void oneAddressOrPrefixDisplacesOnlyItself(String flooder) {
        come("caller", "198.51.100.1", Worth.SILENT, 1);
        IntStream.range(0, 1000).forEach(i -> come("flood" + i, flooder.formatted(i), Worth.SILENT, 1));

        assertThat(closed).hasSize(1001 - CAPACITY).doesNotContain("caller");
    }

    @Test
    void asManyGoAsTheNewAmountNeeds() {
        come("gone", "192.0.2.9", Worth.SILENT, 30);
        room.remove("gone");
        come("first", "192.0.2.1", Worth.HEARD, 20);
        come("second", "192.0.2.2", Worth.HEARD, 20);
        come("third", "192.0.2.3", Worth.HEARD, 20);
        come("large", "192.0.2.4", Worth.HEARD, 40);

        assertThat(closed).containsExactly("first", "second");
    }
}
