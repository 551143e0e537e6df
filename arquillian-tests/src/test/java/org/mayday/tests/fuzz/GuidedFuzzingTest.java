package org.mayday.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The seeds, and the inputs with which Jazzer once found a fault. */
class GuidedFuzzingTest {
    private static Stream<byte[]> inputs() throws IOException {
        try (InputStream found = GuidedFuzzingTest.class.getResourceAsStream("found.txt")) {
            Stream<String> lines = new String(found.readAllBytes(), StandardCharsets.US_ASCII).lines();
            return Stream.concat(
                    GuidedFuzzing.seeds().stream(),
                    lines.filter(line -> !line.startsWith("#")).map(Base64.getDecoder()::decode));
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void eachIsReadOrRefused(byte[] input) {
        assertThatCode(() -> GuidedFuzzing.fuzzerTestOneInput(input)).doesNotThrowAnyException();
    }
}
