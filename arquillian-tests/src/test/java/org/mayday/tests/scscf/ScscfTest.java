package org.mayday.tests.scscf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CALLED_PARTY_ID;
import static org.mayday.ims.sip.HeaderName.RETRY_AFTER;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;
import static org.mayday.ims.sip.HeaderName.SUBSCRIPTION_STATE;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.SubscriberTestBase;

/** All three roles on one node, with the {@code subscribers} table as the HSS. */
class ScscfTest extends SubscriberTestBase {
    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    @BeforeEach
    void defaultPolicy() {
        node.put("scscf", "name\n");
    }

    @Test
    void oneUserCallsAnotherAndEitherEndSendsRequests() {
        LabHandset caller = subscriber("digest", "");
        LabHandset callee = subscriber("digest", "");
        register(caller, false, 600);
        register(callee, false, 600);

        Call call = answered(callee, caller, caller.send(caller.invite(tel(callee), NORTH_CELL)));

        assertThat(uris(call.invite(), P_ASSERTED_IDENTITY)).containsExactly(identity(caller), tel(caller));
        assertThat(uris(call.invite(), P_CALLED_PARTY_ID)).containsExactly(tel(callee));
        exchanged(caller, call.caller().send("INFO"), callee);
        exchanged(callee, call.callee().send("BYE"), caller);
    }

    @Test
    void anEmergencyCallPassesTheScscfIfTheOperatorWantsIt() {
        node.put("scscf", "name,emergencyViaScscf\ndefault,true\n");
        LabHandset ue = subscriber("digest", "");
        register(ue, true, 600);

        Call call = answered(north, ue, ue.send(ue.invite(SOS, NORTH_CELL)));

        assertThat(call.invite().values(VIA))
                .anyMatch(via -> via.contains(HostPort.of(node.scscf).toString()));
        assertThat(uris(call.invite(), P_ASSERTED_IDENTITY)).containsExactly(identity(ue), tel(ue));
        exchanged(north, call.callee().send("BYE"), ue);
    }

    @Test
    void bindingsAndSequenceNumbersOutliveARestart() throws Exception {
        LabHandset ue = subscriber("digest", "");
        LabHandset mobile = subscriber("aka", "");
        Usim usim = new Usim(Milenage.ofHex(K, OPC), 0);
        register(ue, true, 600);
        runAka(usim, challenge(mobile, mobile.register(false).with(AUTHORIZATION, mobile.emptyCredentials())));

        TestSlee.current().restart();
        node.awaitHealthy();

        Credentials challenge =
                challenge(mobile, mobile.register(false).with(AUTHORIZATION, mobile.emptyCredentials()));
        assertThat(runAka(usim, challenge).keys()).isPresent();
        assertThat(challenge.get("ck")).isEmpty();
        Call call = answered(ue, north, callback(north, ue));
        assertThat(call.invite().uri()).endsWith(";sos");
        exchanged(north, call.caller().send("BYE"), ue);
    }

    @Test
    void aHandsetRefreshesItsSubscriptionThroughThePcscf() {
        LabHandset ue = subscriber("digest", "");
        register(ue, false, 600);
        SipRequest subscribe = watch(ue);

        LabDialog dialog = ue.asCaller(ue.response(subscribe, Status.OK));
        ue.response(
                dialog.send("SUBSCRIBE", request -> request.with(EVENT, "reg").with(EXPIRES, 0)), Status.OK);

        assertThat(notified(ue, subscribe).header(SUBSCRIPTION_STATE)).contains("terminated;reason=timeout");
    }

    @Test
    void theApplicationServerHearsOfAnExpiry() {
        node.put("scscf", "name,minExpires\ndefault,1\n");
        LabHandset ue = subscriber("digest", south.uri());
        register(ue, false, 2);

        south.reply(south.expect("REGISTER", request -> request.number(EXPIRES).orElseThrow() > 0), Status.OK);
        south.reply(south.expect("REGISTER", request -> request.number(EXPIRES).orElseThrow() == 0), Status.OK);

        assertThat(north.finalResponse(callback(north, ue)).status()).isEqualTo(480);
    }

    @Test
    void ordinaryRegistrationsAreShedAndEmergencyOnesNever() {
        node.put("scscf", "name,registersPerSecond\ndefault,1\n");
        LabHandset ue = subscriber("digest", "");
        SipPeer pcscf = peer();

        await().pollInterval(Duration.ofMillis(1))
                .until(() -> pcscf.finalResponse(pcscf.send(ue.register(false), node.scscf))
                        .has(RETRY_AFTER));

        assertThat(register(ue, true, 600).has(SERVICE_ROUTE)).isFalse();
    }

    @Test
    void secretsAreNeverReturnedAndAnExportImportsUnchanged() {
        LabHandset ue = subscriber("digest", "");
        String exported = node.send(node.request("/api/profiles/subscribers").header("Accept", "text/csv"))
                .body();

        assertThat(exported + node.get("/api/profiles/subscribers").body())
                .contains(tel(ue))
                .doesNotContain("secret", K, OPC);
        provision(exported);
        register(ue, false, 600);
    }
}
