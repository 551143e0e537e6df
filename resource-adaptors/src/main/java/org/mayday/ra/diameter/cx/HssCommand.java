package org.mayday.ra.diameter.cx;

import java.util.function.Consumer;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;

/** A request from the HSS about one user. Whoever gets it must answer it. */
public abstract class HssCommand {
    final DiameterMessage request;
    final Origin origin;
    private final Consumer<DiameterMessage> reply;
    private volatile boolean answered;

    HssCommand(DiameterMessage request, Origin origin, Consumer<DiameterMessage> reply) {
        this.request = request;
        this.origin = origin;
        this.reply = reply;
    }

    public String privateIdentity() {
        return request.avps().text(Cx.USER_NAME).orElse("");
    }

    final DiameterMessage answerWith(int resultCode) {
        return Cx.complete(request.answer(origin, resultCode));
    }

    final void send(DiameterMessage answer) {
        answered = true;
        reply.accept(answer);
    }

    /** For a request whose handler has failed. */
    public final void refuseIfUnanswered() {
        if (!answered) {
            send(answerWith(Cx.UNABLE_TO_COMPLY));
        }
    }
}
