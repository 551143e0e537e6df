package org.mayday.sbb.ecscf.conveyance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Position;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.location.type.LocationReference;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;

/** What a call's place adds to it, and for how long a reference lasts. */
class AddLocationTest {
    private final SimulatedCall call = new SimulatedCall(
            CallSamples.TABLES
                    .withCsv(
                            "places",
                            "name,match,value,lat,lon,label\noffice,subnet,198.51.100.0/24,48.1,11.6,\"Hall \"\"3\"\"\"")
                    .withCsv(
                            "psaps",
                            "name,uri,kind,location\nnorth,sip:desk@192.0.2.11,phone,both\nsouth,sip:192.0.2.12,,value\nnational,sip:192.0.2.13,,"));

    @Test
    void aPhoneShowsTheLabelAndGetsNoFurtherPart() {
        SipRequest invite = call.dial(CallSamples.invite()).last("INVITE");

        assertThat(invite.header(FROM).orElseThrow()).startsWith("\"Emergency sos: Hall \\\"3\\\"\" <");
        assertThat(invite.hasBody()).isFalse();
        assertThat(invite.topValue(GEOLOCATION))
                .matches("<https://lis.example/p\\w{16}\\.\\w{32}>;loc-src=ims.mnc001.mcc001.3gppnetwork.org");
    }

    @Test
    void aSubnetsPlaceRoutesACallWhoseCellHasNoRoute() throws UnreadableXmlException {
        SipRequest invite =
                call.dial(CallSamples.invite().without(P_ACCESS_NETWORK_INFO)).last("INVITE");

        assertThat(call.events).singleElement().asString().startsWith("INVITE 192.0.2.12");
        assertThat(PidfLo.of(Xml.parse(BodyPart.of(invite).get(0).content())).position())
                .isEqualTo(Position.of(48.1, 11.6));
    }

    @Test
    void aReferenceEndsThirtyMinutesAfterItsCall() {
        SipRequest invite = call.dial(CallSamples.invite()).last("INVITE");
        String path = invite.address(GEOLOCATION).orElseThrow().uri().substring("https://lis.example/".length());
        long before = System.currentTimeMillis();
        assertThat(LocationReference.at(path, call.store, before + TimeUnit.HOURS.toMillis(1)))
                .isPresent();

        call.answer(invite, Status.OK).inDialog("BYE", 2, call.lastResponse());

        assertThat(LocationReference.at(path, call.store, before + TimeUnit.MINUTES.toMillis(29)))
                .isPresent();
        assertThat(LocationReference.at(path, call.store, System.currentTimeMillis() + TimeUnit.MINUTES.toMillis(30)))
                .isEmpty();
    }
}
