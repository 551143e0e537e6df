package org.mayday.tests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;

import java.util.List;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;

/** Adds to the flow tests a scripted home network that registers whoever asks. */
public abstract class RegisteredUserTest extends FlowTest {
    public static String publicIdentity(LabHandset ue) {
        return "sip:user" + ue.sim().msisdn() + "@lab.example";
    }

    public static String tel(LabHandset ue) {
        return ue.sim().msisdn().telUri();
    }

    /** A partner with an interconnect, and its entry point. */
    public SipPeer partnerEntry(boolean viaIbcf) {
        SipPeer entry = peer();
        node.put(
                "partners",
                "name,plmn,iiNni,entryPoints,viaIbcf\npartner,999-71,true," + entry.uri() + "," + viaIbcf + "\n");
        return entry;
    }

    public static Registered registered(SipPeer core, LabHandset ue, boolean emergency) {
        return accepted(core, ue, ue.send(ue.register(emergency)), 3600);
    }

    public static Registered accepted(SipPeer core, LabHandset ue, SipRequest register, int seconds) {
        SipRequest received = core.expect("REGISTER", register);
        boolean emergency = received.header(CONTACT).orElseThrow().contains(";sos");
        core.reply(
                received,
                Status.OK,
                ok -> ok.withAll(PATH, received.values(PATH))
                        .with(CONTACT, received.header(CONTACT).orElseThrow() + ";expires=" + seconds)
                        .with(
                                P_ASSOCIATED_URI,
                                "\"Ada\" <" + publicIdentity(ue) + ">, <" + tel(ue) + ">, <sip:desk-!.*!@lab.example>")
                        .with(P_CHARGING_FUNCTION_ADDRESSES, "ccf=ccf.lab.example")
                        .withAll(
                                SERVICE_ROUTE, emergency ? List.of() : List.of("<sip:orig@" + core.sentBy() + ";lr>")));
        SipResponse answer = ue.finalResponse(register);
        assertThat(answer.status()).isEqualTo(200);
        return new Registered(received, answer);
    }

    /** The REGISTER as the core got it, and the 200 as the handset got it. */
    public record Registered(SipRequest register, SipResponse answer) {
        public NameAddress path() {
            return register.address(PATH).orElseThrow();
        }
    }
}
