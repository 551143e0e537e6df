package org.mayday.ra.diameter.cx;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.base.PeerLink;

/** One HSS of {@code cx.peers}: its alarm, and the requests that it sends. Used on the client's thread. */
final class HssPeer implements PeerLink.Listener {
    private static final String LOST = "mayday.cx.peerLost";

    private final Origin origin;
    private final Predicate<HssCommand> commands;
    private final Alarms alarms;
    private final Consumer<String> log;

    HssPeer(Origin origin, Predicate<HssCommand> commands, Alarms alarms, Consumer<String> log) {
        this.origin = origin;
        this.commands = commands;
        this.alarms = alarms;
        this.log = log;
    }

    @Override
    public void up(PeerLink link) {
        alarms.peerIs(link.toString(), true);
        alarms.clear(LOST, link.toString());
        log.accept("The HSS " + link + " is connected");
    }

    @Override
    public void down(PeerLink link, String cause) {
        alarms.peerIs(link.toString(), false);
        alarms.raise(
                LOST,
                link.toString(),
                "there is no connection to the HSS " + link + " (" + cause + ")",
                "while no HSS is connected, nobody can be authenticated; emergency calls go on",
                "check the HSS, the network and cx.peers; the node keeps trying");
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
