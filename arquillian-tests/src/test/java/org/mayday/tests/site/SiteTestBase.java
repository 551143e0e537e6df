package org.mayday.tests.site;

import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ops.lab.SipPeer;
import org.mayday.tests.support.SubscriberTestBase;

/** A site whose PSAP north is a desk phone, and whose PSAP south is the number 112 at a carrier. */
abstract class SiteTestBase extends SubscriberTestBase {
    static final String CALLER_ID = "+15550100";

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    void site(String deskUri, String trunkUri, String password, boolean register) {
        node.put(
                "trunks",
                "name,uri,domain,username,password,register,callerId\ncarrier,%s,carrier.example,site,%s,%s,%s\n"
                        .formatted(trunkUri, password, register, CALLER_ID));
        node.put(
                "psaps",
                "name,uri,kind,trunk\nnorth,%s,phone,\nsouth,tel:112,,carrier\nnational,%s,,\n"
                        .formatted(deskUri, national.uri()));
    }

    @AfterEach
    void removeTrunk() {
        psaps(north.uri(), south.uri(), national.uri());
        node.put("trunks", "name,uri\n");
    }

    static SipRequest dial(SipPeer from, String number, InetSocketAddress to) {
        String target = "sip:" + number + "@" + HostPort.of(to);
        SipRequest invite =
                SipRequest.initial("INVITE", target, NameAddress.of("sip:desk@lab.example"), NameAddress.of(target));
        return from.send(invite.with(CONTACT, from.contact()), to);
    }

    static void awaitAlarms(Consumer<String> check) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> check.accept(node.get("/api/alarms").body()));
    }
}
