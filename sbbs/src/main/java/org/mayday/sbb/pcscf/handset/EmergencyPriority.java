package org.mayday.sbb.pcscf.handset;

import static org.mayday.ims.sip.HeaderName.RESOURCE_PRIORITY;

import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.rows.PcscfPolicy;

/** TS 24.229 5.2.10.1, RFC 7135: the mark that lets the core serve an emergency request first. */
public final class EmergencyPriority {
    private EmergencyPriority() {}

    public static SipRequest mark(SipRequest request, PcscfPolicy policy) {
        return request.withLast(RESOURCE_PRIORITY, policy.resourcePriority());
    }
}
