package org.mayday.ops.lab.handset;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ops.lab.SipWire;
import org.mayday.ra.sip.ipsec.Kernel;
import org.mayday.ra.sip.ipsec.Xfrm;

/** TS 24.229 5.1.1.5.1, TS 33.203 7.2: the handset's protected ports and security associations. It needs CAP_NET_ADMIN. */
final class IpsecAccess implements Access {
    private final CallPlan plan;
    private final Cipher cipher;
    private final SipWire client;
    private final SipWire server;
    private final SaEnd ue;
    private Optional<SaSet> installed = Optional.empty();

    IpsecAccess(UserAgent agent, CallPlan plan, Cipher cipher) {
        this.plan = plan;
        this.cipher = cipher;
        client = agent.newWire();
        server = agent.newWire();
        long spi = ThreadLocalRandom.current().nextLong(1 << 16, Integer.MAX_VALUE);
        ue = new SaEnd(
                server.address().getAddress(),
                client.address().getPort(),
                server.address().getPort(),
                spi,
                spi + 1);
    }

    @Override
    public List<String> offers() {
        return List.of(ue.offer(cipher));
    }

    @Override
    public Optional<UserAgent.Way> agree(SecurityList offers, Optional<AkaKeys> keys) throws IOException {
        Optional<SaEnd> pcscf = SaEnd.offered(offers, cipher, plan.pcscf().getAddress());
        if (pcscf.isEmpty() || keys.isEmpty()) {
            return Optional.empty();
        }
        close();
        SaSet set = new SaSet(ue, pcscf.get(), cipher, "", false);
        installed = Optional.of(set);
        Kernel.ip().run(Xfrm.add(set, false, keys.get().ck(), keys.get().ik()), false);
        return Optional.of(new UserAgent.Way(client.fromOwnPort(pcscf.get().server(), plan.transport()), ue.server()));
    }

    @Override
    public void close() throws IOException {
        if (installed.isPresent()) {
            // First, or their last segments would leave in the clear.
            client.abortConnections();
            server.abortConnections();
            Kernel.ip().run(Xfrm.delete(installed.get(), false), true);
            installed = Optional.empty();
        }
    }
}
