package org.mayday.sbb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PRIORITY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;

class UrgencyTest {
    private final Snapshot tables = Snapshot.EMPTY.withCsv("emergency-numbers", "name,number\ngeneral,112");
    private final Urgency urgency = new Urgency(() -> tables);

    private static SipRequest request(String method, String uri) {
        return SipRequest.initial(method, uri, NameAddress.of("sip:a@example.org"), NameAddress.of(uri));
    }

    @Test
    void emergencyCallsRegistrationsAndCallbacksAreUrgent() {
        assertThat(List.of(
                        request("INVITE", "urn:service:sos.fire"),
                        request("INVITE", "tel:112"),
                        request("REGISTER", "sip:example.org").with(CONTACT, "<sip:192.0.2.1;sos>"),
                        request("INVITE", "tel:+15550100").with(PRIORITY, "psap-callback")))
                .allMatch(urgency);
    }

    @Test
    void nothingElseIs() {
        assertThat(List.of(
                        request("INVITE", "tel:1120"),
                        request("REGISTER", "sip:example.org").with(CONTACT, "<sip:sos@192.0.2.1>"),
                        request("OPTIONS", "sip:example.org")))
                .noneMatch(urgency);
    }
}
