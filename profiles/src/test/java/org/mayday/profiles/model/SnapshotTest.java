package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Imei;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.NextHops;
import org.mayday.profiles.rows.AccessType;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.NextHop;

class SnapshotTest {
    private static InetAddress ip(String text) {
        return IpLiteral.parse(text).orElseThrow();
    }

    @Test
    void emptyTablesGiveTheDocumentedDefaults() {
        Snapshot empty = Snapshot.EMPTY;
        assertThat(empty.pcscf().texts())
                .containsExactly(
                        "true",
                        "true",
                        "roamers",
                        "true",
                        "true",
                        "esnet.1",
                        "roaming",
                        "Emergency calls are not served this way",
                        "true",
                        "25",
                        "700",
                        "1500",
                        "20",
                        "30");
        assertThat(empty.ecscf().texts())
                .containsExactly(
                        "112", "", "false", "", "false", "false", "", "", "1000", "1500", "3000", "1800", "165", "");
        assertThat(empty.scscf().texts())
                .containsExactly("60", "600000", "3600", "false", "aka digest giba nass", "", "", "", "false", "500");
        assertThat(empty.network().trusts(ip("127.0.0.1"))).isFalse();
        assertThat(empty.hasDefaultRoute()).isFalse();
    }

    @Test
    void theNetworksNamesFollowFromItsFirstPlmn() {
        Network network = Snapshot.EMPTY
                .withCsv("network", "name,homePlmns,trustedPeers\ndefault,001-01 001-02,10.0.0.0/8 ::1")
                .network();
        assertThat(List.of(network.domain(), network.ioi(), network.visitedNetworkId()))
                .containsOnly("ims.mnc001.mcc001.3gppnetwork.org");
        assertThat(network.trusts(ip("::1"))).isTrue();
        assertThat(network.trusts(ip("11.0.0.1"))).isFalse();
    }

    @Test
    void aLocalNumberWinsOverAPartners() {
        Snapshot snapshot = Snapshot.EMPTY.withCsv(
                "emergency-numbers",
                "name,number,plmn,action\na,110,999-70\nb,110,,redirect\nc,110,999-71\nd,000,999-70");
        assertThat(snapshot.emergencyNumber("110"))
                .map(EmergencyNumber::redirect)
                .hasValue(true);
        assertThat(snapshot.emergencyNumber("000")).map(EmergencyNumber::urn).hasValue(ServiceUrn.SOS);
        assertThat(snapshot.emergencyNumber("0")).isEmpty();
    }

    @Test
    void aPartnerIsFoundByItsExactPlmn() {
        Snapshot snapshot =
                Snapshot.EMPTY.withCsv("partners", "name,plmn,entryPoints\np,999-70,sip:a.example sip:b.example");
        assertThat(snapshot.partner(Plmn.parse("999-70").orElseThrow())
                        .orElseThrow()
                        .entryPoints())
                .containsExactly("sip:a.example", "sip:b.example");
        assertThat(snapshot.partner(Plmn.parse("999-070").orElseThrow())).isEmpty();
    }

    @Test
    void theSmallestBlockGivesTheAccessType() {
        Snapshot snapshot =
                Snapshot.EMPTY.withCsv("access-networks", "name,cidr,type\na,10.0.0.0/8,other\nb,10.1.0.0/16,NASS");
        assertThat(Stream.of("10.1.0.1", "10.2.0.1", "11.0.0.1").map(text -> snapshot.accessTypeOf(ip(text))))
                .containsExactly(AccessType.NASS, AccessType.OTHER, AccessType.THREE_GPP);
    }

    @Test
    void theCallbackNumberTakesTheImei() {
        EcscfPolicy policy = Snapshot.EMPTY
                .withCsv("ecscf", "name,callbackNumber\ndefault,tel:911{imei7};phone-context=+1")
                .ecscf();
        assertThat(policy.callbackNumberFor(Imei.parse("35209900176148").orElseThrow()))
                .hasValue("tel:9110176148;phone-context=+1");
    }

    @Test
    void hopsGoByPriorityAndShareItByWeight() {
        NextHops hops = new NextHops(Snapshot.EMPTY.withCsv("next-hops", """
                        name,role,uri,priority,weight
                        backup,ecscf,sip:a.example,1,100
                        heavy,ecscf,sip:b.example,0,3
                        idle,ecscf,sip:c.example,0,0
                        light,ecscf,sip:d.example,0,1
                        other,lost,https://e.example/lost
                        """).rows(NextHop.TABLE));
        Random random = new Random(1);
        Map<String, Long> orders = Stream.generate(
                        () -> hops.inOrder(HopRole.ECSCF, random).toString())
                .limit(4000)
                .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
        assertThat(orders).containsOnlyKeys("[heavy, light, idle, backup]", "[light, heavy, idle, backup]");
        assertThat(orders.get("[heavy, light, idle, backup]")).isBetween(2850L, 3150L);
    }
}
