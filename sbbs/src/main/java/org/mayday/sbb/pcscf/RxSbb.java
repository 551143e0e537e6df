package org.mayday.sbb.pcscf;

import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.ra.diameter.rx.type.RxActivityContextInterfaceFactory;
import org.mayday.ra.diameter.rx.type.RxProvider;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.sbb.BaseSbb;

/** Asks the PCRF who and where a caller is, waits a bounded time for that, and then keeps it told of the call's media. */
public abstract class RxSbb extends BaseSbb {
    private RxProvider rx;
    private RxActivityContextInterfaceFactory sessions;

    public abstract SbbLocalObject getClient();

    public abstract void setClient(SbbLocalObject client);

    public abstract RxQuery getQuery();

    public abstract void setQuery(RxQuery query);

    /** What is known so far; null once the client has been told. */
    public abstract @Nullable PcrfAnswer getGathered();

    public abstract void setGathered(@Nullable PcrfAnswer answer);

    /** Whether the AAA has come, and only the location is awaited. */
    public abstract boolean getAnswered();

    public abstract void setAnswered(boolean answered);

    public abstract OfferAnswer getMedia();

    public abstract void setMedia(OfferAnswer media);

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        rx = node().lookUp("rx/provider", RxProvider.class);
        sessions = node().lookUp("rx/sessions", RxActivityContextInterfaceFactory.class);
    }

    public void ask(RxClient client, RxQuery query, int waitMillis) {
        Optional<RxSession> session = rx.openSession();
        if (!session.isPresent()) {
            client.pcrfAnswered(PcrfAnswer.none("no PCRF is connected"));
            return;
        }
        setClient(client);
        setQuery(query);
        setMedia(new OfferAnswer());
        setGathered(PcrfAnswer.none("the PCRF did not answer within " + waitMillis + " ms"));
        sessions.getActivityContextInterface(session.get()).attach(self());
        session.get().authorize(query.first());
        wakeIn(waitMillis);
    }

    public void observe(SipMessage<?> message, boolean fromHandset) {
        Optional<RxSession> session = activity(RxSession.class);
        if (session.isPresent()) {
            OfferAnswer media = getMedia();
            if (media.saw(message, fromHandset)) {
                session.get().authorize(media.describe(getQuery().common()).build());
            }
            setMedia(media);
        }
    }

    public void close() {
        setGathered(null);
        Optional<RxSession> session = activity(RxSession.class);
        leaveAllActivities();
        session.ifPresent(RxSession::terminate);
    }

    public void onAaAnswer(AaAnswer answer, ActivityContextInterface aci) {
        setQuery(getQuery().knowing(answer.identities()));
        PcrfAnswer gathered = getGathered();
        if (gathered == null) {
            return;
        }
        setGathered(gathered.with(answer.identities(), answer.describe()));
        setAnswered(true);
        if (!answer.locationWillFollow() || gathered.location().isPresent()) {
            woken();
        }
    }

    public void onReAuthRequest(ReAuthRequest report, ActivityContextInterface aci) {
        PcrfAnswer gathered = getGathered();
        if (report.bearerLost()) {
            // The handset or the PSAP ends the call if it must; speech may still flow on another bearer.
            log("The PCRF reports a lost bearer in Rx session " + ((RxSession) aci.getActivity()).id());
        }
        if (gathered != null && report.location().isPresent()) {
            setGathered(gathered.with(report.location().get()));
        }
        if (getAnswered() && (report.location().isPresent() || report.locationFailed())) {
            woken();
        }
    }

    public void onAbortSessionRequest(AbortSessionRequest abort, ActivityContextInterface aci) {
        boolean waiting = getGathered() != null;
        // No word of the PCRF stops an emergency request that has not even left.
        woken();
        close();
        if (!waiting) {
            ((RxClient) getClient()).bearerLost("the PCRF aborted the session: " + abort.cause());
        }
    }

    @Override
    protected void woken() {
        PcrfAnswer gathered = getGathered();
        if (gathered == null) {
            return;
        }
        setGathered(null);
        stopClock();
        if (!getQuery().isForCall()) {
            close();
        }
        ((RxClient) getClient()).pcrfAnswered(gathered);
    }
}
