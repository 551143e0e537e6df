package org.mayday.ims.sip;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialledNumberTest {

    @ParameterizedTest
    @CsvSource({
        "sip:15550100002@lab.example, +15550100002",
        "tel:15550100002;phone-context=lab.example, +15550100002",
        "tel:555-0100002;phone-context=+1, +15550100002",
        "sip:089123;phone-context=%2B49@lab.example;user=phone, +4989123",
        "tel:+15550100002, 15550100002"
    })
    void aNumberIsFoundHoweverItWasDialled(String uri, String stored) {
        assertThat(DialledNumber.readingsOf(uri)).contains(stored);
    }

    @Property(seed = "35", tries = 500)
    void everyReadingIsANumber(@ForAll("subscribers") String subscriber) {
        assertThat(DialledNumber.readingsOf("tel:" + subscriber)).allMatch(reading -> reading.matches("\\+?\\d+"));
    }

    @Provide
    Arbitrary<String> subscribers() {
        return Arbitraries.of("+", "0", "12", "-", "%2", "%2B", ";", "a", ";phone-context=")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }
}
