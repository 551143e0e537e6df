package org.mayday.ra.diameter.cx;

import java.util.function.Consumer;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.type.PushProfile;

/** Reads and answers the Diameter message of a {@link PushProfile}. */
final class PushProfileRequest extends HssCommand implements PushProfile {
    PushProfileRequest(DiameterMessage request, Origin origin, Consumer<DiameterMessage> reply) {
        super(request, origin, reply);
    }

    @Override
    public UserProfile applyTo(UserProfile held) throws UnreadableXmlException {
        Avps avps = request.avps();
        return new UserProfile(
                avps.octets(Cx.USER_DATA).orElse(held.document()),
                CxAnswers.charging(avps).orElse(held.charging()));
    }

    @Override
    public boolean changesPassword() {
        return request.avps().octets(Cx.SIP_AUTH_DATA_ITEM).isPresent();
    }

    @Override
    public void accept() {
        send(answerWith(BaseProtocol.SUCCESS));
    }

    @Override
    public void refuseAsUnknownUser() {
        send(Cx.refusal(request, origin, Cx.USER_UNKNOWN));
    }

    @Override
    public void refuseAsUnusable() {
        send(Cx.refusal(request, origin, Cx.NOT_SUPPORTED_USER_DATA));
    }
}
