package org.mayday.ra.sip.overload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;

class RegisterStormTest {
    private static final SipRequest REGISTER = to("sip:home.example")
            .with(AUTHORIZATION, "Digest username=\"ue\", realm=\"home.example\", nonce=\"\", response=\"\"");

    private Snapshot tables = Snapshot.EMPTY
            .withCsv("network", "name,homePlmns,domain\ndefault,001-01,home.example")
            .withCsv("scscf", "name,registersPerSecond\ndefault,500");
    private long nanos;
    private final RegisterStorm storm = new RegisterStorm(() -> tables, () -> nanos);

    private static SipRequest to(String registrar) {
        return SipRequest.of("REGISTER", registrar, "<sip:ue@home.example>;tag=ue", "<sip:ue@home.example>", "c", 1);
    }

    /** How many are let in, of so many that come evenly in that time. */
    private int admitted(SipRequest request, int count, long millis) {
        int admitted = 0;
        for (int i = 0; i < count; i++) {
            nanos += TimeUnit.MILLISECONDS.toNanos(millis) / count;
            admitted += storm.refuses(request, Role.PCSCF) ? 0 : 1;
        }
        return admitted;
    }

    @Test
    void aStormIsLetInEvenlyAtTheLimitAndOnlyWhileItLasts() {
        admitted(REGISTER, 6000, 1000);
        for (int tenth = 0; tenth < 30; tenth++) {
            assertThat(admitted(REGISTER, 600, 100)).isBetween(49, 51);
        }

        nanos += TimeUnit.SECONDS.toNanos(2);
        assertThat(admitted(REGISTER, 500, 1)).isEqualTo(500);
    }

    @Test
    void emergenciesAnswersAndOtherNetworksAreNotHeldBack() {
        admitted(REGISTER, 6000, 1000);

        assertThat(List.of(
                        REGISTER.with(CONTACT, "<sip:192.0.2.9;sos>"),
                        REGISTER.with(AUTHORIZATION, "Digest username=\"ue\", nonce=\"n\", response=\"0a\""),
                        to("sip:partner.example")))
                .allMatch(request -> admitted(request, 600, 10) == 600);
    }

    @Test
    void withAnIcscfThePcscfCannotKnowWhichScscfIsMeant() {
        tables = tables.withCsv("next-hops", "name,role,uri\ni,icscf,sip:192.0.2.7");

        assertThat(admitted(REGISTER, 6000, 1000)).isEqualTo(6000);
    }

    @Test
    void withoutALimitThereIsNoStorm() {
        tables = tables.withCsv("scscf", "name,registersPerSecond\ndefault,0");

        assertThat(admitted(REGISTER, 6000, 1000)).isEqualTo(6000);
    }
}
