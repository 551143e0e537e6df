package org.mayday.ra.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.IpLiteral;
import org.mayday.ra.common.ConnectionQuota.Priority;

class ConnectionQuotaTest {
    private static final int CAPACITY = 64;

    private final ConnectionQuota<String> quota = new ConnectionQuota<>(CAPACITY);
    private final List<String> closed = new ArrayList<>();

    private void come(String name, String address, Priority priority, long amount) {
        quota.put(name, IpLiteral.parse(address).orElseThrow(), priority, amount);
        quota.evictFor(name, closed::add);
    }

    private void crowd(String name, Priority priority, int count) {
        IntStream.range(0, count).forEach(i -> come(name + i, "192.0.2." + i, priority, 1));
    }

    @Test
    void theSilentGoFirstAndOfThemTheOldest() {
        crowd("registered", Priority.ACCEPTED, 22);
        crowd("heard", Priority.UNACCEPTED, 22);
        crowd("silent", Priority.SILENT, 22);

        assertThat(closed).containsExactly("silent0", "silent1");
    }

    @Test
    void aNewcomerGetsIntoARoomFullOfRegistrations() {
        crowd("registered", Priority.ACCEPTED, CAPACITY);
        come("registered0", "192.0.2.0", Priority.ACCEPTED, 1);
        come("caller", "198.51.100.1", Priority.SILENT, 1);

        assertThat(closed).containsExactly("registered1");
    }

    @Test
    void aFloodOfStrangersTakesOnlyTheReserveFromRegistrations() {
        crowd("registered", Priority.ACCEPTED, CAPACITY);
        crowd("silent", Priority.SILENT, 200);

        assertThat(closed).filteredOn(name -> name.startsWith("registered")).hasSize(CAPACITY / 16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"203.0.113.1", "2001:db8::%x"})
    void oneAddressOrPrefixDisplacesOnlyItself(String flooder) {
        come("caller", "198.51.100.1", Priority.SILENT, 1);
        IntStream.range(0, 1000).forEach(i -> come("flood" + i, flooder.formatted(i), Priority.SILENT, 1));

        assertThat(closed).hasSize(1001 - CAPACITY).doesNotContain("caller");
    }

    @Test
    void asManyGoAsTheNewAmountNeeds() {
        come("gone", "192.0.2.9", Priority.SILENT, 30);
        quota.remove("gone");
        come("first", "192.0.2.1", Priority.UNACCEPTED, 20);
        come("second", "192.0.2.2", Priority.UNACCEPTED, 20);
        come("third", "192.0.2.3", Priority.UNACCEPTED, 20);
        come("large", "192.0.2.4", Priority.UNACCEPTED, 40);

        assertThat(closed).containsExactly("first", "second");
    }
}
