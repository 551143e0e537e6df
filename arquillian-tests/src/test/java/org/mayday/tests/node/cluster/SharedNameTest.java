package org.mayday.tests.node.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ops.lab.LabHandset;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.SubscriberTestBase;

/** Routes name all nodes, as for DNS SRV, wherever another node could take this one's place. No name server answers. */
class SharedNameTest extends SubscriberTestBase {
    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension NAMES = sharedNames();

    private static Extension sharedNames() {
        for (String role : List.of("pcscf", "ecscf", "scscf")) {
            NodeUnderTest.NEXT_SETTINGS.put(role + ".sharedName", role + ".lab.example");
        }
        return new Extension() {};
    }

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    private static List<String> hosts(SipMessage<?> message, HeaderName name) {
        return message.addresses(name).stream()
                .map(address -> address.sipUri().orElseThrow().hostPort().toString())
                .toList();
    }

    @Test
    void overUdpRoutesNameTheClusterAndTheNodeFindsItsOwnRoles() {
        LabHandset ue = subscriber("digest", "");
        SipResponse registered = register(ue, false, 3600);
        assertThat(hosts(registered, PATH)).containsExactly("pcscf.lab.example");
        assertThat(hosts(registered, SERVICE_ROUTE)).containsExactly("scscf.lab.example");

        assertThat(hosts(north.expect("INVITE", ue.send(ue.invite(SOS, NORTH_CELL))), RECORD_ROUTE))
                .containsExactly("ecscf.lab.example", "pcscf.lab.example");
        assertThat(hosts(ue.expect("INVITE", callback(south, ue)), RECORD_ROUTE))
                .containsExactly("pcscf.lab.example", "scscf.lab.example");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConnectionOrANatTiesAHandsetToItsNode(boolean tcp) {
        LabHandset ue = subscriber("digest", "");
        if (tcp) {
            ue.useTcp();
        } else {
            ue.hideBehindNat();
        }
        String own = IpLiteral.withPort(node.pcscf);

        assertThat(hosts(register(ue, false, 3600), PATH)).containsExactly(own);
        assertThat(hosts(north.expect("INVITE", ue.send(ue.invite(SOS, NORTH_CELL))), RECORD_ROUTE))
                .containsExactly(IpLiteral.withPort(node.ecscf), own);
        assertThat(hosts(ue.expect("INVITE", callback(south, ue)), RECORD_ROUTE))
                .first()
                .isEqualTo(own);
    }
}
