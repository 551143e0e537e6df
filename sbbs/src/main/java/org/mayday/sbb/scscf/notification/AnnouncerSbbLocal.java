package org.mayday.sbb.scscf.notification;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Notice;

/** Sends the S-CSCF's own requests. */
public interface AnnouncerSbbLocal extends ProxyClient {
    /** Tells watchers, application servers and the HSS. The REGISTER is the one that caused the changes, if one did. */
    void announce(List<Change> changes, @Nullable SipRequest register);

    void send(List<Notice> notices);

    /** From now on it ends and announces the bindings that expire, those from before a restart too. */
    void watchExpiries();
}
