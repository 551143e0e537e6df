package org.mayday.profiles.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowsByLocationTest {
    private record Row(Object location, int serial) {}

    @Test
    void itAgreesWithAHashMap() {
        Random random = new Random(20);
        RowsByLocation<Row> rows = new RowsByLocation<>(Row::location);
        Map<Object, Row> expected = new HashMap<>();
        for (int serial = 0; serial < 50_000; serial++) {
            // A Long and an Integer of one value have the same hash code, and are not equal.
            int number = random.nextInt(20_000);
            Object location = random.nextBoolean() ? (Object) number : (Object) (long) number;
            Row row = new Row(location, serial);

            assertThat(rows.get(location)).isSameAs(expected.get(location));
            assertThat(rows.putIfAbsent(row)).isSameAs(expected.putIfAbsent(location, row));
        }
    }
}
