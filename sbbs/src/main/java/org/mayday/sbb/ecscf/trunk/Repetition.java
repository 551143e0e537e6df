package org.mayday.sbb.ecscf.trunk;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.TrunkLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;

/**
 * A request that the node sends again, changed, after a refusal. It takes the next CSeq, or its receiver would see a merged
 * request (RFC 3261 8.2.2.2). The dialog's {@link TrunkLeg} hides that from the caller, with or without a trunk.
 */
public final class Repetition {
    private Repetition() {}

    /** A trunk challenges the changed request anew. */
    public static Outcome<SipRequest> withoutCredentials(Call<SipRequest> call, SipRequest changed) {
        SipRequest again = changed.without(AUTHORIZATION, PROXY_AUTHORIZATION)
                .with(CSEQ, (changed.sequenceNumber() + 1) + " " + changed.method());
        TrunkLeg leg = call.dialog().trunk().orElse(TrunkLeg.withoutTrunk(changed.sequenceNumber()));
        return leg.mayRetry(changed.sequenceNumber())
                ? of(call, again, leg)
                : decline(call, "it refuses again and again");
    }

    static Outcome<SipRequest> of(Call<SipRequest> call, SipRequest again, TrunkLeg leg) {
        Call<SipRequest> retried =
                again.isInDialog() ? call : call.with(call.dialog().with(leg.retried()));
        return Outcome.goOn(
                again.is("INVITE") ? retried.remembering(new AuthorisedInvite(again, leg)) : retried, again);
    }

    /** The refusal stands, and the next PSAP is tried. */
    public static Outcome<SipRequest> decline(Call<SipRequest> call, String reason) {
        return Outcome.answer(call, call.get(SipResponse.class), reason);
    }
}
