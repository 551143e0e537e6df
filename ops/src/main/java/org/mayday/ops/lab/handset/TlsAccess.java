package org.mayday.ops.lab.handset;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ops.lab.SipWire;

/** TS 24.229 5.1.1.2.4: the challenge is answered over a TLS connection to the P-CSCF. */
final class TlsAccess implements Access {
    private final UserAgent agent;
    private final CallPlan.Tls tls;

    TlsAccess(UserAgent agent, CallPlan.Tls tls) {
        this.agent = agent;
        this.tls = tls;
    }

    @Override
    public List<String> offers() {
        return List.of(SecurityList.TLS);
    }

    @Override
    public Optional<UserAgent.Way> agree(SecurityList server, Optional<AkaKeys> keys) throws IOException {
        if (server.offersOf(SecurityList.TLS).isEmpty()) {
            return Optional.empty();
        }
        SipWire wire = agent.newWire();
        return Optional.of(new UserAgent.Way(wire.overTls(tls.server(), tls.context()), wire.address()));
    }

    @Override
    public void close() {}
}
