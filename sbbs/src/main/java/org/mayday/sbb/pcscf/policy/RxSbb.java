package org.mayday.sbb.pcscf.policy;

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

/** Asks the PCRF who and where a caller is, and then keeps it told of the call's media. */
public abstract class RxSbb extends BaseSbb {
    private static final PcrfAnswer SILENT = PcrfAnswer.none("the PCRF did not answer within rxWaitMillis");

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

    public abstract CallMedia getMedia();

    public abstract void setMedia(CallMedia media);

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        rx = node().lookUp("rx/provider", RxProvider.class);
        sessions = node().lookUp("rx/sessions", RxActivityContextInterfaceFactory.class);
    }

    public boolean ask(PcrfListener client, RxQuery query) {
        Optional<RxSession> session = rx.openSession();
        if (session.isPresent()) {
            setClient(client);
            setQuery(query);
            setMedia(CallMedia.NONE);
            setGathered(SILENT);
            sessions.getActivityContextInterface(session.get()).attach(self());
            session.get().authorize(query.first());
        }
        return session.isPresent();
    }

    public PcrfAnswer stopWaiting() {
        PcrfAnswer gathered = getGathered();
        setGathered(null);
        if (!getQuery().isForCall()) {
            close();
        }
        return gathered == null ? SILENT : gathered;
    }

    public void observe(SipMessage<?> message, boolean fromHandset) {
        Optional<RxSession> session = activity(RxSession.class);
        if (session.isPresent()) {
            CallMedia before = getMedia();
            CallMedia after = before.after(message, fromHandset);
            setMedia(after);
            if (after.authorised().supersedes(before.authorised())) {
                session.get()
                        .authorize(
                                after.authorised().describe(getQuery().common()).build());
            }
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
            tellClient();
        }
    }

    public void onReAuthRequest(ReAuthRequest report, ActivityContextInterface aci) {
        PcrfAnswer gathered = getGathered();
        if (report.bearerLost()) {
            // The handset or the PSAP ends the call if it must; speech may still flow on another bearer.
            node().log("The PCRF reports a lost bearer in Rx session " + ((RxSession) aci.getActivity()).id());
        }
        if (gathered != null && report.location().isPresent()) {
            setGathered(gathered.with(report.location().get()));
        }
        if (getAnswered() && (report.location().isPresent() || report.locationFailed())) {
            tellClient();
        }
    }

    public void onAbortSessionRequest(AbortSessionRequest abort, ActivityContextInterface aci) {
        boolean waiting = getGathered() != null;
        // No word of the PCRF stops an emergency request that has not even left.
        tellClient();
        close();
        if (!waiting) {
            ((PcrfListener) getClient()).bearerLost("the PCRF aborted the session: " + abort.cause());
        }
    }

    /** The client's own deadline ends its wait, and the session ends with the call. */
    @Override
    protected void recover(Object event, ActivityContextInterface aci) {}

    private void tellClient() {
        if (getGathered() != null) {
            PcrfAnswer answer = stopWaiting();
            ((PcrfListener) getClient()).pcrfAnswered(answer);
        }
    }
}
