package org.mayday.ra.common;

import java.util.Collections;
import java.util.List;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** The dialog of a call that the node has placed itself, and that has been answered. */
public final class CallerDialog {
    private CallerDialog() {}

    /** RFC 3261 12.2.1.1: a request inside it, as yet without a Via. */
    public static SipRequest request(String method, long sequence, SipResponse answer, String invitedUri) {
        List<String> route = answer.values(HeaderName.RECORD_ROUTE);
        Collections.reverse(route);
        return SipRequest.of(
                        method,
                        answer.address(HeaderName.CONTACT).map(NameAddress::uri).orElse(invitedUri),
                        answer.header(HeaderName.FROM).orElse(""),
                        answer.header(HeaderName.TO).orElse(""),
                        answer.callId(),
                        sequence)
                .withAll(HeaderName.ROUTE, route);
    }
}
