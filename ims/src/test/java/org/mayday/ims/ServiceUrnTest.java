package org.mayday.ims;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceUrnTest {
    @ParameterizedTest
    @CsvSource({
        "URN:Service:SOS, urn:service:sos",
        "urn:services:sos, urn:service:sos",
        "urn:service.sos.ambulance, urn:service:sos.ambulance",
        "urn:emergency:service:sos, urn:service:sos",
        "urn:emergency:service:sos.psap, urn:service:sos",
        "urn:service:sos., urn:service:sos",
        "urn:service:sos.country-specific.xy.567, urn:service:sos.country-specific.xy.567"
    })
    void theFormsOfTheFieldAreEmergencies(String text, String canonical) {
        ServiceUrn urn = ServiceUrn.parse(text).orElseThrow();
        assertThat(urn).hasToString(canonical);
        assertThat(urn.isEmergency()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"urn:service:sosx, false", "urn:service:counseling, false", "urn:service:test.sos.fire, true"})
    void onlyTheFirstLabelMakesAnEmergency(String text, boolean test) {
        ServiceUrn urn = ServiceUrn.parse(text).orElseThrow();
        assertThat(urn.isEmergency()).isFalse();
        assertThat(urn.isTest()).isEqualTo(test);
    }

    @Test
    void parentsEndAtTheTopLevel() {
        ServiceUrn fire = ServiceUrn.parse("urn:service:sos.fire").orElseThrow();
        assertThat(fire.rxName()).isEqualTo("sos.fire");
        assertThat(fire.parent()).hasValue(ServiceUrn.SOS);
        assertThat(ServiceUrn.SOS.parent()).isEmpty();
    }

    @Property(seed = "3", tries = 300)
    void whatIsReadIsSafeInARequestLine(@ForAll String tail) {
        assertThat(ServiceUrn.parse("urn:service:sos" + tail).stream()).allSatisfy(urn -> {
            assertThat(urn.toString()).matches("urn:service:[a-z0-9._-]+");
            assertThat(ServiceUrn.parse(urn.toString())).hasValue(urn);
        });
    }
}
