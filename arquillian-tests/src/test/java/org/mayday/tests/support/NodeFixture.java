package org.mayday.tests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.SipPeer;

/** Subscribers and their PSAP, for tests of nodes that run in processes of their own. */
public final class NodeFixture implements AutoCloseable {
    private static final int SUBSCRIBERS = 150;

    public final SipPeer psap = new SipPeer(FlowTest.LOOPBACK);

    private final List<SipPeer> peers = new CopyOnWriteArrayList<>(List.of(psap));
    private final AtomicInteger handsets = new AtomicInteger();

    private final @Nullable InetSocketAddress balancer;

    /** Every other handset that uses the balancer is behind a NAT. */
    public NodeFixture(@Nullable InetSocketAddress balancer) {
        this.balancer = balancer;
    }

    /** Writes the tables, for {@code profiles.dir}. Subscriber 0 has a USIM, and the others a password. */
    public String tablesIn(Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("tables"));
        StringBuilder subscribers = new StringBuilder("name,publicIds,barredIds,auth,password,k,opc\n");
        for (int number = 0; number < SUBSCRIBERS; number++) {
            Sim sim = Sim.numbered(FlowTest.HOME, number);
            String identities = "sip:+" + sim.msisdn() + "@" + FlowTest.HOME.homeDomain() + " "
                    + sim.msisdn().telUri();
            subscribers
                    .append(String.join(
                            ",",
                            sim.privateIdentity(),
                            identities,
                            sim.temporaryIdentity(),
                            number == 0 ? "aka" : "digest",
                            "secret",
                            SubscriberTestBase.K,
                            SubscriberTestBase.OPC))
                    .append('\n');
        }
        Files.writeString(folder.resolve("subscribers.csv"), subscribers);
        Files.writeString(folder.resolve("network.csv"), "name,homePlmns,trustedPeers\ndefault,001-01,127.0.0.1\n");
        Files.writeString(folder.resolve("pcscf.csv"), "name,callsPerSecondPerAddress\ndefault,0\n");
        Files.writeString(folder.resolve("psaps.csv"), "name,uri\ncounty," + psap.uri() + "\n");
        Files.writeString(
                folder.resolve("routes.csv"), "name,service,match,psaps\nall,urn:service:sos,default,county\n");
        return folder.toString();
    }

    public LabHandset handset(InetSocketAddress pcscf) {
        return handset(pcscf, handsets.incrementAndGet());
    }

    public LabHandset usimHandset(InetSocketAddress pcscf) {
        return handset(pcscf, 0);
    }

    private LabHandset handset(InetSocketAddress pcscf, int number) {
        LabHandset ue = new LabHandset(
                IpLiteral.parse("127.2.0." + (number + 1)).orElseThrow(), pcscf, Sim.numbered(FlowTest.HOME, number));
        // Its Via and Contact are then of no use to anyone.
        if (number % 2 == 1 && pcscf.equals(balancer)) {
            ue.hideBehindNat();
        }
        peers.add(ue);
        return ue;
    }

    public LabHandset registered(InetSocketAddress pcscf, boolean emergency) {
        LabHandset ue = handset(pcscf);
        SubscriberTestBase.register(ue, emergency, 3600);
        return ue;
    }

    /** An answered emergency call, in which the network vouches for the caller. */
    public FlowTest.Call assertedCall(LabHandset ue, InetSocketAddress pcscf) {
        FlowTest.Call call = FlowTest.answered(psap, ue, ue.send(ue.invite(FlowTest.SOS, 1), pcscf));
        assertThat(FlowTest.uris(call.invite(), P_ASSERTED_IDENTITY)).contains(SubscriberTestBase.tel(ue));
        return call;
    }

    public void hangUp(FlowTest.Call call, LabHandset ue, boolean byCaller) {
        if (byCaller) {
            FlowTest.exchanged(ue, call.caller().send("BYE"), psap);
        } else {
            FlowTest.exchanged(psap, call.callee().send("BYE"), ue);
        }
    }

    /** The PSAP calls a handset through an S-CSCF. */
    public FlowTest.Call callBack(LabHandset ue, InetSocketAddress scscf) {
        String number = SubscriberTestBase.tel(ue);
        SipRequest invite = SipRequest.initial(
                        "INVITE", number, NameAddress.of("sip:psap@lab.example"), NameAddress.of(number))
                .with(CONTACT, psap.contact());
        return FlowTest.answered(ue, psap, psap.send(invite, scscf));
    }

    @Override
    public void close() {
        peers.forEach(SipPeer::close);
    }
}
