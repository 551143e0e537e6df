package org.mayday.sbb.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.MIN_SE;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.CallSamples;

/** RFC 4028 8.1 and 8.2, for a proxy that wants 600 seconds. */
class SessionTimerTest {
    @ParameterizedTest
    @CsvSource({
        "timer, ,                   ,     600",
        "timer, 1800;refresher=uas, ,     600;refresher=uas",
        "timer, 300,                ,     300",
        "timer, 1800,               1200, 1200",
        "timer, 30,                 ,     30",
        "100rel, 30,                ,     90"
    })
    void theInterval(String supported, String offered, String minimum, String forwarded) {
        SipRequest invite = CallSamples.invite()
                .with(SUPPORTED, supported)
                .withAll(SESSION_EXPIRES, Stream.ofNullable(offered).toList())
                .withAll(MIN_SE, Stream.ofNullable(minimum).toList());
        assertThat(new SessionTimer(invite, 600).applyTo(invite).header(SESSION_EXPIRES))
                .contains(forwarded);
    }

    @Test
    void theCallerRefreshesOnlyIfItCanAndThePsapSaysNothing() {
        SipRequest able = CallSamples.invite().with(SUPPORTED, "timer");
        SipResponse ok = CallSamples.answer(able, Status.OK);
        assertThat(new SessionTimer(able, 600).applyTo(ok).toString())
                .contains("Session-Expires: 600;refresher=uac", "Require: timer");
        assertThat(new SessionTimer(able, 600)
                        .applyTo(ok.with(SESSION_EXPIRES, "90;refresher=uas"))
                        .header(SESSION_EXPIRES))
                .contains("90;refresher=uas");
        assertThat(new SessionTimer(CallSamples.invite(), 600).applyTo(ok).has(SESSION_EXPIRES))
                .isFalse();
    }
}
