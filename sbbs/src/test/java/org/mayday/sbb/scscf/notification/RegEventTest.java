package org.mayday.sbb.scscf.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.SUBSCRIPTION_STATE;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.scscf.registration.RegistrarTestBase;

/** TS 24.229 5.4.2.1. */
class RegEventTest extends RegistrarTestBase {
    private static final String REGINFO = "urn:ietf:params:xml:ns:reginfo";

    private static SipRequest subscription(String asserted) {
        return CallSamples.request("SUBSCRIBE", "sip:ada@lab.example")
                .with(EVENT, "reg")
                .with(EXPIRES, 9000)
                .with(P_ASSERTED_IDENTITY, asserted);
    }

    private SipResponse subscribe(SipRequest request, boolean originating) {
        RegEventNotifier notifier = new RegEventNotifier(registrar());
        SipResponse response = notifier.subscribe(fromPcscf(request), originating);
        notices.addAll(notifier.notices());
        return response;
    }

    /** The version, then each contact's state, event and URI. */
    private static List<String> summary(SipRequest notify) throws UnreadableXmlException {
        Xml document = Xml.parse(notify.body());
        List<String> lines = new ArrayList<>(List.of(document.attribute("version")));
        for (Xml contact : document.all(REGINFO, "contact")) {
            lines.add(String.join(
                    " ",
                    contact.attribute("state"),
                    contact.attribute("event"),
                    contact.first(REGINFO, "uri").orElseThrow().text()));
        }
        return lines;
    }

    @Test
    void aWatcherSeesEveryChangeButThoseOfEmergencyBindings() throws UnreadableXmlException {
        registerAda("<sip:a.example>" + INSTANCE);
        assertThat(subscribe(subscription(PATH_VALUE), false).status()).isEqualTo(200);
        registerAda(SOS);
        registerAda("<sip:b.example>");
        registerAda("<sip:b.example>;expires=0");
        registerAda(NORMAL);

        List<SipRequest> notified = sent("NOTIFY");
        assertThat(notified.stream().map(each -> each.header(SUBSCRIPTION_STATE).orElseThrow()))
                .containsExactly("active;expires=9000", "active;expires=9000", "terminated;reason=noresource");
        assertThat(summary(notified.get(0)))
                .containsExactly("0", "active created sip:a.example", "active created sip:a.example");
        assertThat(summary(notified.get(1)))
                .startsWith("1", "active created sip:b.example", "terminated unregistered sip:a.example");
        assertThat(summary(notified.get(2))).startsWith("2", "terminated unregistered sip:b.example");
        assertThat(notified.get(0).toString()).contains("gr:pub-gruu").doesNotContain("sip:001@");
    }

    @Test
    void onlyTheUserItsPcscfAndItsServersMaySubscribe() {
        assertThat(subscribe(subscription(PATH_VALUE), false).status()).isEqualTo(480);
        registerAda(NORMAL);

        assertThat(subscribe(subscription("<tel:+15550100>"), true).status()).isEqualTo(200);
        assertThat(subscribe(subscription("<sip:192.0.2.60>"), false).status()).isEqualTo(200);
        assertThat(subscribe(subscription("<sip:phone@lab.example>"), true).status())
                .isEqualTo(403);
        assertThat(subscribe(subscription("<sip:user@192.0.2.60>"), true).status())
                .isEqualTo(403);
        assertThat(subscribe(subscription("<tel:+15550100>").with(CONTACT, SOS), true)
                        .status())
                .isEqualTo(489);
    }

    @Test
    void aSubscriptionEndsWithExpires0OrWhenANotifyFindsNobody() {
        registerAda(NORMAL);
        SipRequest request = subscription(PATH_VALUE);
        SipResponse accepted = subscribe(request, false);
        SipRequest ending = request.withUri(
                        accepted.address(CONTACT).orElseThrow().uri())
                .with(TO, accepted.header(TO).orElseThrow())
                .with(EXPIRES, 0);

        assertThat(new RegEventNotifier(registrar()).refresh(ending.with(CALL_ID, "other")))
                .isEmpty();
        assertThat(new RegEventNotifier(registrar()).refresh(ending)).isPresent();
        assertThat(registrar().watchers().exist("sip:ada@lab.example")).isFalse();

        subscribe(request, false);
        notices.get(notices.size() - 1).failedWith(request.response(Status.DOES_NOT_EXIST), registrar());
        assertThat(registrar().watchers().exist("sip:ada@lab.example")).isFalse();
    }
}
