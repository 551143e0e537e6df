package org.mayday.ra.diameter.cx;

import java.util.List;
import java.util.function.Consumer;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;

/** An RTR (TS 29.228 6.1.3): the HSS ends a user's registration. */
public final class RegistrationTermination extends HssCommand {
    RegistrationTermination(DiameterMessage request, Origin origin, Consumer<DiameterMessage> reply) {
        super(request, origin, reply);
    }

    /** None means all of the user's. */
    public List<String> publicIdentities() {
        return request.avps().texts(Cx.PUBLIC_IDENTITY);
    }

    /** Whether the subscription has ended, so that the handset is not to register again. */
    public boolean isPermanent() {
        return reason() == Cx.PERMANENT_TERMINATION;
    }

    /**
     * Answers, and names the identities that stay because of an emergency registration (TS 29.228 6.1.3.1).
     *
     * @param othersEnded whether any identity without one was deregistered
     */
    public void answer(List<String> emergencyIdentities, boolean othersEnded) {
        if (emergencyIdentities.isEmpty() || !(isPermanent() || reason() == Cx.REMOVE_SCSCF)) {
            send(answerWith(BaseProtocol.SUCCESS));
            return;
        }
        DiameterMessage answer = answerWith(othersEnded ? Cx.LIMITED_SUCCESS : Cx.UNABLE_TO_COMPLY);
        for (String identity : emergencyIdentities) {
            answer.avps()
                    .addGroup(Cx.IDENTITY_WITH_EMERGENCY_REGISTRATION)
                    .add(Cx.USER_NAME, privateIdentity())
                    .add(Cx.PUBLIC_IDENTITY, identity);
        }
        send(answer);
    }

    private long reason() {
        return request.avps().groups(Cx.DEREGISTRATION_REASON).stream()
                .findFirst()
                .flatMap(group -> group.number(Cx.REASON_CODE))
                .orElse((long) Cx.PERMANENT_TERMINATION);
    }
}
