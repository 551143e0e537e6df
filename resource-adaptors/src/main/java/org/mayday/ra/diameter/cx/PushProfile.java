package org.mayday.ra.diameter.cx;

import java.util.function.Consumer;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;

/** A PPR (TS 29.228 6.2.2): the HSS changes a registered user's profile, charging functions or password. */
public final class PushProfile extends HssCommand {
    PushProfile(DiameterMessage request, Origin origin, Consumer<DiameterMessage> reply) {
        super(request, origin, reply);
    }

    /** A profile with what was pushed in the place of what it had. */
    public UserProfile applyTo(UserProfile held) throws UnreadableXmlException {
        Avps avps = request.avps();
        return new UserProfile(
                avps.octets(Cx.USER_DATA).orElse(held.document()),
                CxAnswers.charging(avps).orElse(held.charging()));
    }

    public boolean changesPassword() {
        return request.avps().octets(Cx.SIP_AUTH_DATA_ITEM).isPresent();
    }

    public void accept() {
        send(answerWith(BaseProtocol.SUCCESS));
    }

    public void refuseAsUnknownUser() {
        send(Cx.refusal(request, origin, Cx.USER_UNKNOWN));
    }

    public void refuseAsUnusable() {
        send(Cx.refusal(request, origin, Cx.NOT_SUPPORTED_USER_DATA));
    }
}
