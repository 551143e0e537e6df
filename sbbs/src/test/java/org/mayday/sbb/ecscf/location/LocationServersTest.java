package org.mayday.sbb.ecscf.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocationServersTest {
    @ParameterizedTest
    @CsvSource({
        "HTTP://LIS.example:80/held/1,          true",
        "http://lis.example/held?id=1,          true",
        "http://lis.example/heldx,              false",
        "http://lis.example/held/../admin,      false",
        "http://lis.example/held/%2E%2e/admin,  false",
        "http://lis.example.evil.example/held,  false",
        "http://lis.example@evil.example/held,  false",
        "http://lis.example:8080/held,          false",
        "https://lis.example/held,              false"
    })
    void whatLiesUnderAListedServer(String uri, boolean listed) {
        assertThat(LocationServers.listed(uri, List.of("http://lis.example/held"))
                        .isPresent())
                .isEqualTo(listed);
    }
}
