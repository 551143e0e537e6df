package org.mayday.ra.diameter.cx;

import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;

/** Writes the MAR and the SAR (TS 29.229 6.1.7, 6.1.3). */
final class CxRequests {
    private static final int USER_DATA_NOT_AVAILABLE = 0;

    private CxRequests() {}

    static DiameterMessage of(HssRequest request, String serverName, String sessionId, Origin origin, String realm) {
        int command = request instanceof MultimediaAuth ? Cx.MULTIMEDIA_AUTH : Cx.SERVER_ASSIGNMENT;
        DiameterMessage message =
                Cx.complete(DiameterMessage.sessionRequest(command, Cx.APPLICATION, sessionId, origin));
        Avps avps = message.avps()
                .add(BaseProtocol.DESTINATION_REALM, realm)
                .add(Cx.USER_NAME, request.privateIdentity())
                .add(Cx.PUBLIC_IDENTITY, request.publicIdentity())
                .add(Cx.SERVER_NAME, serverName);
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
}
