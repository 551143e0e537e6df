package org.mayday.sbb.pcscf.policy;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.slee.ActivityContextInterface;
import javax.slee.SbbContext;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.AbortSessionRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;
import org.mayday.ra.diameter.rx.type.RxActivityContextInterfaceFactory;
import org.mayday.ra.diameter.rx.type.RxProvider;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.ra.diameter.rx.type.RxSession.Source;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.StepResult;
import org.mayday.sbb.BaseSbb;

/** Asks the PCRF, the PCF and Open5GS's info API who and where a caller is, and then keeps the first two told of the media. */
public abstract class RxSbb extends BaseSbb {
    private static final String STEP = "AskPcrf";

    private List<RxProvider> providers;
    private RxActivityContextInterfaceFactory sessions;

    public abstract SbbLocalObject getClient();

    public abstract void setClient(SbbLocalObject client);

    public abstract RxQuery getQuery();

    public abstract void setQuery(RxQuery query);

    /** What is known so far; null once the client has been told. */
    public abstract @Nullable CoreAnswers getGathered();

    public abstract void setGathered(@Nullable CoreAnswers answers);

    /** The source that has last granted the bearer. The other's refusals then mean nothing. */
    public abstract @Nullable Source getGrantor();

    public abstract void setGrantor(@Nullable Source source);

    public abstract CallMedia getMedia();

    public abstract void setMedia(CallMedia media);

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        providers = Arrays.asList(
                node().lookUp("rx/provider", RxProvider.class),
                node().lookUp("n5/provider", RxProvider.class),
                node().lookUp("open5gs/provider", RxProvider.class));
        sessions = node().lookUp("rx/sessions", RxActivityContextInterfaceFactory.class);
    }

    public boolean ask(PcrfListener client, RxQuery query) {
        EnumSet<Source> asked = EnumSet.noneOf(Source.class);
        for (RxProvider provider : providers) {
            provider.openSession(query.key()).ifPresent(session -> {
                asked.add(session.source());
                sessions.getActivityContextInterface(session).attach(self());
                session.authorize(query.first());
            });
        }
        if (!asked.isEmpty()) {
            setClient(client);
            setQuery(query);
            setMedia(CallMedia.NONE);
            setGathered(CoreAnswers.from(asked));
        }
        return !asked.isEmpty();
    }

    public PcrfAnswer stopWaiting() {
        CoreAnswers gathered = getGathered();
        if (gathered == null) {
            return PcrfAnswer.NOT_CONNECTED;
        }
        setGathered(null);
        PcrfAnswer answer = gathered.merged();
        for (RxSession session : activities(RxSession.class)) {
            if (getQuery().asksIdentities()) {
                session.noteIdentities(!answer.identities().isEmpty());
            }
            if (!getQuery().isForCall() || session.source() == Source.INFO_API) {
                end(session);
            }
        }
        if (node().config().settings().core().smfs().isEmpty()) {
            return answer;
        }
        return answer.with(
                new KnownNumbers(node().store()).complete(answer.identities(), node().snapshot()), answer.describe());
    }

    public void observe(SipMessage<?> message, boolean fromHandset) {
        List<RxSession> open = activities(RxSession.class);
        if (open.isEmpty()) {
            return;
        }
        CallMedia before = getMedia();
        CallMedia after = before.after(message, fromHandset);
        setMedia(after);
        if (after.authorised().supersedes(before.authorised())) {
            AaRequest request = after.authorised().describe(getQuery().common()).build();
            open.forEach(session -> session.authorize(request));
        }
    }

    public void close() {
        setGathered(null);
        activities(RxSession.class).forEach(this::end);
    }

    public void abandon() {
        activities(RxSession.class).forEach(RxSession::abandon);
        leaveAllActivities();
    }

    public void closeStored(String dialog) {
        providers.forEach(provider -> provider.endSession(dialog));
    }

    public void onAaAnswer(AaAnswer answer, ActivityContextInterface aci) {
        Source source = ((RxSession) aci.getActivity()).source();
        if (source != Source.INFO_API) {
            setQuery(getQuery().knowing(answer.identities()));
        }
        if (answer.bearer().isPresent()) {
            noteBearer(source, answer.success(), answer.bearer().get());
            return;
        }
        if (!answer.success()) {
            amend(record -> record.noting(new StepResult(STEP, answer.describe())));
        }
        gather(answers -> answers.after(source, answer));
    }

    public void onReAuthRequest(ReAuthRequest report, ActivityContextInterface aci) {
        Source source = ((RxSession) aci.getActivity()).source();
        if (report.bearerLost()) {
            // The handset or the PSAP ends the call if it must; speech may still flow on another bearer.
            node().log("The bearer of call " + getQuery().key() + " is lost, says " + source);
            noteBearer(source, false, "lost, as " + source + " reported");
        }
        if (getGathered() == null && getQuery().isForCall()) {
            report.location().ifPresent(cell -> ((PcrfListener) getClient()).cellReported(cell.toString()));
        }
        gather(answers -> answers.after(source, report));
    }

    public void onAbortSessionRequest(AbortSessionRequest abort, ActivityContextInterface aci) {
        RxSession session = (RxSession) aci.getActivity();
        String cause = session.source() + " aborted the session: " + abort.cause();
        // No word of the core stops an emergency request that has not even left.
        boolean endsCall = getGathered() == null && abort.cause() == AbortSessionRequest.Cause.BEARER_RELEASED;
        end(session);
        noteBearer(session.source(), false, "lost, as " + cause);
        gather(answers -> answers.without(session.source()));
        if (endsCall) {
            ((PcrfListener) getClient()).bearerLost(cause);
        }
    }

    /** The client's own deadline ends its wait, and the sessions end with the call. */
    @Override
    protected void recover(Object event, ActivityContextInterface aci) {}

    private void gather(UnaryOperator<CoreAnswers> news) {
        CoreAnswers before = getGathered();
        if (before == null) {
            return;
        }
        CoreAnswers after = news.apply(before);
        setGathered(after);
        if (after.areComplete(getQuery())) {
            PcrfAnswer answer = stopWaiting();
            ((PcrfListener) getClient()).pcrfAnswered(answer);
        }
    }

    private void noteBearer(Source source, boolean granted, String outcome) {
        if (granted) {
            setGrantor(source);
        }
        if (getGrantor() == null || getGrantor() == source) {
            amend(record -> record.with(record.media.withBearer(outcome)));
        }
    }

    private void amend(UnaryOperator<CallRecord> change) {
        node().records().callLog().amend(getQuery().key(), change);
    }

    private void end(RxSession session) {
        leaveActivity(session);
        session.terminate();
    }
}
