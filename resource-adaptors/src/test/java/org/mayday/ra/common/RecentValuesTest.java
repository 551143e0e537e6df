package org.mayday.ra.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecentValuesTest {
    @Test
    void whatWasUsedLongestAgoIsForgotten() {
        RecentValues<String, Integer> values = new RecentValues<>(2);
        values.put("a", 1);
        values.put("b", 2);
        assertThat(values.get("a")).isOne();

        values.put("c", 3);

        assertThat(values.get("b")).isNull();
        assertThat(values.get("a")).isOne();
        assertThat(values.get("c")).isEqualTo(3);
    }
}
