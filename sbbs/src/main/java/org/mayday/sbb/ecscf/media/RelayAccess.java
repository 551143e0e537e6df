package org.mayday.sbb.ecscf.media;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaRelay;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayExchange;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.ra.records.type.RecordsProvider;
import org.mayday.ra.records.type.StepResult;
import org.mayday.sbb.dialog.MediaLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;

/** The media relay as the steps of one call use it. An exchange ends in a {@link RelayedSdp} that resumes its step. */
public final class RelayAccess {
    /** The adaptor answers in time, but its event may wait in the SLEE's queue. */
    private static final int SLACK_MILLIS = 500;

    final MediaRelay relay;
    private final Consumer<RelayExchange> attach;
    private final RecordsProvider records;

    public RelayAccess(MediaRelay relay, Consumer<RelayExchange> attach, RecordsProvider records) {
        this.relay = relay;
        this.attach = attach;
        this.records = records;
    }

    public boolean isConfigured() {
        return relay.isConfigured();
    }

    /** The sender of a message whose dialog is known to be an emergency call or a callback. */
    static MediaParty senderOf(Call<?> call) {
        return call.goesToPsap() ? MediaParty.HANDSET : MediaParty.PSAP;
    }

    /** The dialog's session, unless the node has been restarted without relays. */
    Optional<MediaLeg> legOf(Call<?> call) {
        return call.dialog().media().filter(leg -> relay.isConfigured());
    }

    /** Begins the session of an initial INVITE. Without SDP it has no exchange to wait for. */
    public Outcome<SipRequest> open(Call<SipRequest> call, MediaSession session, MediaParty from) {
        records.callLog().traceAlso(call.dialog().name(), session.id());
        Optional<String> sdp = BodyPart.rawSdpOf(call.message());
        if (!sdp.isPresent()) {
            MediaSession placed = relay.place(session);
            return Outcome.goOn(
                    CallSessions.adding(call, placed).with(call.dialog().with(new MediaLeg(placed, true))));
        }
        boolean hasRtp = SdpMedia.allOf(sdp.get()).stream().anyMatch(SdpMedia::isRtp);
        return hasRtp
                ? exchange(CallSessions.adding(call, session), session, from, sdp.get(), true)
                : Outcome.goOn(call);
    }

    /** The INVITE goes on through the relay that has taken it, or as it came. */
    public Outcome<SipRequest> opened(Call<SipRequest> call, RelayedSdp result, Step<?> step) {
        if (!result.sdp().isPresent()) {
            return Outcome.goOn(withResult(call, result, step));
        }
        Call<SipRequest> placed = CallSessions.adding(call, result.session())
                .with(call.dialog().with(new MediaLeg(result.session(), false)));
        return Outcome.goOn(withResult(placed, result, step));
    }

    <M extends Serializable> Outcome<M> exchange(
            Call<M> call, MediaSession session, MediaParty from, String sdp, boolean isOffer) {
        attach.accept(isOffer ? relay.offer(session, from, sdp) : relay.answer(session, from, sdp));
        return Outcome.await(call.noting(session), relay.waitMillis() + SLACK_MILLIS);
    }

    /** False for a result that an earlier step has stopped waiting for. */
    public static boolean concerns(Call<?> call, RelayedSdp result) {
        return call.get(MediaSession.class).id().equals(result.session().id());
    }

    /** The call with the relay's SDP in its message. If there is none, the record says why. */
    <M extends SipMessage<M>> Call<M> withResult(Call<M> call, RelayedSdp result, Step<?> step) {
        if (result.sdp().isPresent()) {
            return call.withMessage(
                    BodyPart.withRawSdp(call.message(), result.sdp().get()));
        }
        StepResult note =
                new StepResult(step.getClass().getSimpleName(), "the SDP went on as it came, as " + result.problem());
        records.callLog().amend(call.dialog().name(), record -> record.noting(note));
        return call;
    }
}
