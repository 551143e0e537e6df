package org.mayday.ra.sip.ipsec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.sip.Protection;
import org.mayday.ra.sip.ipsec.type.SaProposal;

/** TS 24.229 5.2.2.2: the lifetimes of sets, on a fake clock. */
class SaTableTest {
    private static final InetAddress UE = IpLiteral.parse("192.0.2.2").orElseThrow();
    private static final InetSocketAddress SERVER =
            new InetSocketAddress(IpLiteral.parse("192.0.2.1").orElseThrow(), 6060);

    private final List<SaSet> removed = new ArrayList<>();
    private final SaTable table = new SaTable(entry -> {}, removed::add);

    private Optional<SaSet> propose(int clientPort, boolean emergency, boolean initial) {
        SaEnd ue = new SaEnd(UE, clientPort, 7000, clientPort * 2L, clientPort * 2L + 1);
        return table.propose(
                new SaProposal(ue, Cipher.AES_CBC, "ada", emergency, initial), SERVER, List.of(6061, 6062, 6063), 0);
    }

    private SaSet established(int clientPort, boolean emergency, boolean initial, long until) {
        SaSet set = propose(clientPort, emergency, initial).orElseThrow();
        table.establish(set, until);
        return set;
    }

    private Optional<Protection> usedAt(long now, SaSet set) {
        return table.received(set.ue().client(), SERVER, now);
    }

    @Test
    void aTemporarySetLastsFourMinutesAndGetsNoRequests() {
        SaSet set = propose(7001, false, true).orElseThrow();
        table.expire(239_999);
        assertThat(usedAt(0, set).orElseThrow().isTemporary()).isTrue();
        assertThat(table.towards(set.ue().server(), 6061)).isEmpty();
        assertThat(table.received(new InetSocketAddress(UE, 7002), SERVER, 0)).isEmpty();
        table.expire(240_000);
        assertThat(removed).containsExactly(set);
    }

    @Test
    void afterAReauthenticationTheOldSetServesUntilTheNewIsUsedAndThenDrains() {
        SaSet old = established(7001, false, true, 900_000);
        usedAt(0, old);
        SaSet fresh = established(7002, false, false, 600_000);
        assertThat(fresh.pcscf().client()).isNotEqualTo(old.pcscf().client());
        assertThat(table.towards(old.ue().server(), 0)).contains(old);
        assertThat(usedAt(1000, fresh).orElseThrow().association())
                .isEqualTo(usedAt(1000, old).orElseThrow().association());
        assertThat(table.towards(old.ue().server(), old.pcscf().client().getPort()))
                .contains(fresh);
        table.expire(33_000);
        assertThat(removed).containsExactly(old);
        table.expire(899_999);
        assertThat(usedAt(899_999, fresh)).isPresent();
    }

    @Test
    void anInitialAuthenticationEndsTheOldSetAtOnceButNotTheEmergencyOne() {
        SaSet normal = established(7001, false, true, 900_000);
        established(7002, true, true, 900_000);
        established(7003, false, true, 900_000);
        assertThat(removed).containsExactly(normal);
    }

    @Test
    void anUnauthenticatedRequestCannotDisplaceASetThatStands() {
        established(7001, false, true, 900_000);
        assertThat(propose(7001, false, true)).isEmpty();
        SaSet first = propose(7002, false, true).orElseThrow();
        propose(7003, false, true);
        assertThat(removed).containsExactly(first);
    }

    @Test
    void aNodeWithoutEspSaysSoOnceAndOffersNone(@TempDir Path folder) {
        List<String> warnings = new ArrayList<>();
        Kernel refusing = (commands, goOn) -> {
            throw new IOException("Operation not permitted");
        };
        assertThat(Ipsec.on(List.of(SERVER), refusing, folder, warnings::add)).isEmpty();
        assertThat(warnings).singleElement().asString().contains("Operation not permitted", "CAP_NET_ADMIN");
    }
}
