package org.mayday.ra.diameter.cx;

import java.util.List;
import java.util.function.Consumer;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.type.RegistrationTermination;

/** Reads and answers the Diameter message of a {@link RegistrationTermination}. */
final class RegistrationTerminationRequest extends HssCommand implements RegistrationTermination {
    RegistrationTerminationRequest(DiameterMessage request, Origin origin, Consumer<DiameterMessage> reply) {
        super(request, origin, reply);
    }

    @Override
    public List<String> publicIdentities() {
        return request.avps().texts(Cx.PUBLIC_IDENTITY);
    }

    @Override
    public boolean isPermanent() {
        return reason() == Cx.PERMANENT_TERMINATION;
    }

    @Override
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
