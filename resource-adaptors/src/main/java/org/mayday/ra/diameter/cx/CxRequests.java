package org.mayday.ra.diameter.cx;

import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Peers;

/** Writes the UAR, the MAR and the SAR (TS 29.229 6.1.1, 6.1.7, 6.1.3). */
final class CxRequests {
    private static final int USER_DATA_NOT_AVAILABLE = 0;
    private static final int EMERGENCY_REGISTRATION = 1;

    private CxRequests() {}

    static DiameterMessage uar(
            HssRequest request, String userName, String identity, String visitedNetwork, Peers peers) {
        DiameterMessage message = about(Cx.USER_AUTHORIZATION, userName, identity, peers);
        message.avps().add(Cx.VISITED_NETWORK_IDENTIFIER, visitedNetwork);
        if (request.isUrgent()) {
            message.avps().add(Cx.UAR_FLAGS, EMERGENCY_REGISTRATION);
        }
        return message;
    }

    static DiameterMessage of(HssRequest request, String userName, String identity, String serverName, Peers peers) {
        int command = request instanceof MultimediaAuth ? Cx.MULTIMEDIA_AUTH : Cx.SERVER_ASSIGNMENT;
        DiameterMessage message = about(command, userName, identity, peers);
        Avps avps = message.avps().add(Cx.SERVER_NAME, serverName);
        if (request instanceof MultimediaAuth) {
            MultimediaAuth auth = (MultimediaAuth) request;
            Avps item = avps.add(Cx.SIP_NUMBER_AUTH_ITEMS, 1)
                    .addGroup(Cx.SIP_AUTH_DATA_ITEM)
                    .add(Cx.SIP_AUTHENTICATION_SCHEME, auth.scheme().cxName());
            auth.resynchronisation().ifPresent(stale -> item.add(Cx.SIP_AUTHORIZATION, stale.octets()));
        } else {
            avps.add(
                            Cx.SERVER_ASSIGNMENT_TYPE,
                            ((ServerAssignment) request).type().code())
                    .add(Cx.USER_DATA_ALREADY_AVAILABLE, USER_DATA_NOT_AVAILABLE);
        }
        return message;
    }

    private static DiameterMessage about(int command, String userName, String identity, Peers peers) {
        DiameterMessage message = Cx.complete(
                DiameterMessage.sessionRequest(command, Cx.APPLICATION, peers.newSessionId(), peers.origin()));
        message.avps().add(Cx.USER_NAME, userName).add(Cx.PUBLIC_IDENTITY, identity);
        return message;
    }
}
