package org.mayday.ra.diameter.cx;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerAlarms;

/** Takes the requests that the HSSs send. Used on the links' thread. */
final class HssPeer extends PeerAlarms {
    private final Origin origin;
    private final Predicate<HssCommand> commands;

    HssPeer(Origin origin, Predicate<HssCommand> commands, Alarms alarms, Consumer<String> log) {
        super(
                "mayday.cx.peerLost",
                "cx.peers",
                "HSS",
                "nobody can be authenticated; emergency calls go on",
                alarms,
                log);
        this.origin = origin;
        this.commands = commands;
    }

    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        boolean terminates = request.command() == Cx.REGISTRATION_TERMINATION;
        if (!terminates && request.command() != Cx.PUSH_PROFILE) {
            reply.accept(request.answer(origin, BaseProtocol.COMMAND_UNSUPPORTED));
            return;
        }
        HssCommand command = terminates
                ? new RegistrationTerminationRequest(request, origin, reply)
                : new PushProfileRequest(request, origin, reply);
        if (command.privateIdentity().isEmpty()) {
            reply.accept(command.answerWith(Cx.MISSING_AVP));
        } else if (!commands.test(command)) {
            reply.accept(command.answerWith(Cx.UNABLE_TO_COMPLY));
        }
    }
}
