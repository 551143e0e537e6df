package org.mayday.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.Digest;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;

/** Handsets that register through the node's P-CSCF at its S-CSCF. */
public abstract class SubscriberTestBase extends FlowTest {
    public static final String K = "465b5ce8b199b49faa5f0a2ee238a6bc";
    public static final String OPC = "cd63cb71954a9f4e48a5994e37a02baf";

    private final StringBuilder rows =
            new StringBuilder("name,publicIds,barredIds,auth,password,k,opc,applicationServers\n");

    /** Puts the subscribers where the node is to find them. */
    public abstract void provision(String csv);

    public LabHandset subscriber(String auth, String applicationServers) {
        LabHandset ue = handset();
        Sim sim = ue.sim();
        rows.append(String.join(
                        ",",
                        sim.privateIdentity(),
                        identity(ue) + " " + tel(ue),
                        sim.temporaryIdentity(),
                        auth,
                        "secret",
                        K,
                        OPC,
                        applicationServers))
                .append('\n');
        provision(rows.toString());
        return ue;
    }

    public static String identity(LabHandset ue) {
        return "sip:+" + ue.sim().msisdn() + "@" + HOME.homeDomain();
    }

    public static String tel(LabHandset ue) {
        return ue.sim().msisdn().telUri();
    }

    public static Credentials challenge(LabHandset ue, SipRequest register) {
        return Credentials.parse(ue.response(ue.send(register), Status.UNAUTHORIZED)
                .header(WWW_AUTHENTICATE)
                .orElseThrow());
    }

    public static Credentials answer(LabHandset ue, Credentials challenge, byte[] password) {
        return Digest.answer(
                challenge, ue.sim().privateIdentity(), password, "REGISTER", "sip:" + HOME.homeDomain(), 1, "c1");
    }

    /** Registers by digest, and gives the 200. */
    public static SipResponse register(LabHandset ue, boolean emergency, int seconds) {
        Credentials challenge = challenge(ue, ue.register(emergency).with(EXPIRES, seconds));
        SipRequest second = ue.register(emergency)
                .with(EXPIRES, seconds)
                .with(AUTHORIZATION, answer(ue, challenge, "secret".getBytes(UTF_8)));
        SipResponse response = ue.finalResponse(ue.send(second));
        assertThat(response.status()).as(response.toString()).isEqualTo(200);
        return response;
    }

    /** What a USIM makes of the next AKA challenge to a handset. */
    public static Usim.Answer runAka(Usim usim, Credentials challenge) {
        return usim.authenticate(challenge.get("nonce").flatMap(AkaNonce::parse).orElseThrow());
    }

    /** The user's own subscription to its registration state, after its first NOTIFY. */
    public static SipRequest watch(LabHandset ue) {
        NameAddress self = NameAddress.of(identity(ue));
        SipRequest subscribe = ue.send(SipRequest.initial("SUBSCRIBE", identity(ue), self, self)
                .with(EVENT, "reg")
                .with(CONTACT, ue.contact()));
        assertThat(bodyOf(notified(ue, subscribe))).contains("state=\"active\"");
        return subscribe;
    }

    public static SipRequest notified(LabHandset ue, SipRequest subscribe) {
        SipRequest notify = ue.expect("NOTIFY", subscribe);
        ue.reply(notify, Status.OK);
        return notify;
    }

    public static SipRequest callback(SipPeer psap, LabHandset ue) {
        return psap.send(
                SipRequest.initial("INVITE", tel(ue), NameAddress.of("sip:psap@lab.example"), NameAddress.of(tel(ue)))
                        .with(PRIORITY, "psap-callback")
                        .with(CONTACT, psap.contact()),
                node.scscf);
    }
}
