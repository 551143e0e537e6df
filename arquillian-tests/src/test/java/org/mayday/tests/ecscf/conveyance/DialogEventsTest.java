package org.mayday.tests.ecscf.conveyance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.SUBSCRIPTION_STATE;
import static org.mayday.ims.sip.HeaderName.TO;

import javax.slee.management.DeploymentException;
import org.junit.jupiter.api.Test;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.tests.support.FlowTest;

/** TS 24.229 5.11.4 and RFC 4235. */
class DialogEventsTest extends FlowTest {

    private static SipRequest subscribe(SipPeer lrf, String event) {
        NameAddress ecscf = NameAddress.of("sip:" + HostPort.of(node.ecscf));
        return lrf.send(
                SipRequest.initial("SUBSCRIBE", ecscf.uri(), NameAddress.of("sip:lrf@lab.example"), ecscf)
                        .with(EVENT, event)
                        .with(CONTACT, lrf.contact()),
                node.ecscf);
    }

    private static String notified(SipPeer lrf, SipRequest subscribe) {
        SipRequest notify = lrf.expect("NOTIFY", subscribe);
        lrf.reply(notify, Status.OK);
        return notify.header(SUBSCRIPTION_STATE).orElseThrow() + bodyOf(notify);
    }

    @Test
    void anLrfThatWasAskedAboutACallFollowsItAlsoOverARestart() throws DeploymentException {
        SipPeer lrf = hop("lrf");
        LabHandset ue = handset();
        SipRequest invite = ue.send(ue.invite(SOS, NORTH_CELL));
        SipRequest asked = lrf.expect("INVITE", invite);
        SipRequest subscribe = subscribe(lrf, "dialog;call-id=\"" + invite.callId() + "\"");
        assertThat(notified(lrf, subscribe))
                .startsWith("active")
                .contains("version=\"0\"", "state=\"full\"", invite.callId(), "trying");

        lrf.reply(asked, Status.NOT_FOUND);
        Call call = answered(north, ue, invite);
        assertThat(notified(lrf, subscribe))
                .contains("version=\"1\"", "confirmed", call.answer().tag(TO));

        TestSlee.current().restart();
        node.awaitHealthy();
        exchanged(north, call.callee().send("BYE"), ue);
        assertThat(notified(lrf, subscribe))
                .startsWith("terminated")
                .contains("version=\"2\"", "<state>terminated</state>");
    }

    @Test
    void aSubscriptionToAllCallsSeesOneThatFailsAndCanBeEnded() {
        SipPeer lrf = peer();
        SipRequest subscribe = subscribe(lrf, "dialog");
        LabDialog subscription = lrf.asCaller(lrf.response(subscribe, Status.OK));
        notified(lrf, subscribe);
        LabHandset ue = handset();

        SipRequest invite = ue.send(ue.invite(SOS, UNKNOWN_CELL));
        national.reply(national.expect("INVITE", invite), Status.DECLINE);

        assertThat(notified(lrf, subscribe)).contains("state=\"partial\"", "trying");
        assertThat(notified(lrf, subscribe))
                .startsWith("active")
                .contains(invite.callId(), "<state>terminated</state>");
        lrf.response(
                subscription.send(
                        "SUBSCRIBE", last -> last.with(EVENT, "dialog").with(EXPIRES, 0)),
                Status.OK);
        assertThat(notified(lrf, subscribe)).startsWith("terminated");
        lrf.response(subscription.send("SUBSCRIBE", late -> late.with(EVENT, "dialog")), Status.DOES_NOT_EXIST);
    }

    @Test
    void aStrangerMayNotSubscribe() {
        SipPeer stranger = handset();

        stranger.response(subscribe(stranger, "dialog"), Status.FORBIDDEN);
    }
}
