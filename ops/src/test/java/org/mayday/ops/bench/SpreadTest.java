package org.mayday.ops.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpreadTest {
    @Test
    void theMedianIsTheMiddleValueOrTheMeanOfTheTwo() {
        assertThat(Spread.of(9, 1, 2)).hasToString("2.00 (1.00 to 9.00)");
        assertThat(Spread.of(9, 1, 2, 3)).hasToString("2.50 (1.00 to 9.00)");
    }
}
