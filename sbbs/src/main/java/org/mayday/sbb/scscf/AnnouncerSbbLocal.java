package org.mayday.sbb.scscf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.proxy.ProxyClient;

/** Sends the S-CSCF's own requests. */
public interface AnnouncerSbbLocal extends ProxyClient {
    /** Tells watchers, application servers and the HSS. The REGISTER is the one that caused the changes, if one did. */
    void announce(List<Change> changes, @Nullable SipRequest register);

    void send(List<Notice> notices);

    /** From now on it ends and announces the bindings that expire, those from before a restart too. */
    void watchExpiries();
}
