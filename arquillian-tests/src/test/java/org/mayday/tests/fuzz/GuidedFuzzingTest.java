package org.mayday.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer's seeds reach their parsers. */
class GuidedFuzzingTest {

    @ParameterizedTest
    @MethodSource("org.mayday.tests.fuzz.GuidedFuzzing#seeds")
    void eachIsReadOrRefused(byte[] input) {
        assertThatCode(() -> GuidedFuzzing.fuzzerTestOneInput(input)).doesNotThrowAnyException();
    }
}
