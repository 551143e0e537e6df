package org.mayday.ra.diameter.rx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.tests.fuzz.AvpMutator;
import org.mayday.tests.fuzz.Corpus;
import org.mayday.tests.fuzz.Mutator;

class RxFuzzTest {
    private static final Origin ORIGIN = new Origin("pcrf.lab.example", "lab.example");

    @Property(seed = "12")
    void whatAPcrfSends(@ForAll Random random) throws IOException {
        DiameterMessage sample =
                DiameterMessage.sessionRequest(BaseProtocol.RE_AUTH, Rx.APPLICATION, "session", ORIGIN);
        Avps avps = sample.avps()
                .add(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT)
                .add(Rx.ABORT_CAUSE, 0);
        avps.add(Rx.USER_LOCATION_INFO, HexFormat.of().parseHex("8200f110000100f11000000001"));
        avps.addGroup(Rx.SUBSCRIPTION_ID)
                .add(Rx.SUBSCRIPTION_ID_TYPE, Rx.END_USER_IMSI)
                .add(Rx.SUBSCRIPTION_ID_DATA, "001010000000001");
        avps.addGroup(Rx.USER_EQUIPMENT_INFO)
                .add(Rx.USER_EQUIPMENT_INFO_TYPE, Rx.IMEISV)
                .add(Rx.USER_EQUIPMENT_INFO_VALUE, "3520990017614801");
        avps.addGroup(Rx.SUPPORTED_FEATURES).add(Rx.FEATURE_LIST_ID, 1).add(Rx.FEATURE_LIST, Rx.FEATURE_NETLOC);
        avps.addGroup(BaseProtocol.EXPERIMENTAL_RESULT).add(BaseProtocol.EXPERIMENTAL_RESULT_CODE, 5065);

        DiameterMessage message = DiameterMessage.decode(AvpMutator.mutate(sample.encode(), random));

        RxReports.identities(message.avps())
                .imei()
                .ifPresent(imei -> assertThat(imei.toString()).matches("\\d{14}"));
        RxReports.reAuth(message.avps())
                .location()
                .ifPresent(cell -> assertThat(cell.networkProvided()).isTrue());
        RxReports.supportsLocation(message.avps());
        RxReports.abort(message.avps());
        RxReports.refusal(message);
        assertThat(DiameterMessage.decode(
                                message.answer(ORIGIN, BaseProtocol.SUCCESS).encode())
                        .isMalformed())
                .isFalse();
    }

    @Provide
    Arbitrary<String> sdp() {
        return Mutator.of(Corpus.SDP);
    }

    @Property(seed = "13")
    void sessionDescriptions(@ForAll("sdp") String offer, @ForAll("sdp") String answer) throws IOException {
        DiameterMessage request = DiameterMessage.sessionRequest(Rx.AA, Rx.APPLICATION, "session", ORIGIN);
        RxRequests.fillAar(
                request.avps(),
                AaRequest.forUe(InetAddress.getLoopbackAddress())
                        .media(offer, answer, AaRequest.Offerer.UE)
                        .build(),
                true);

        assertThat(DiameterMessage.decode(request.encode()).isMalformed()).isFalse();
    }
}
