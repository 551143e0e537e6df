package org.mayday.sbb.ecscf.trunk;

import java.util.Optional;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.rows.Trunk;
import org.mayday.ra.sip.type.PeerHealth;
import org.mayday.sbb.dialog.TrunkLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Answers a trunk's 401 or 407 for the caller, who never sees one. A refusal raises an alarm. */
public final class AnswerChallenge implements Step<SipRequest> {
    private final PeerHealth health;

    public AnswerChallenge(PeerHealth health) {
        this.health = health;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        TrunkLeg leg = call.dialog().trunk().orElseThrow(IllegalStateException::new);
        Optional<Trunk> trunk = topology.snapshot().trunk(leg.trunk());
        if (!trunk.isPresent()) {
            return Outcome.refuse(call, Status.FORBIDDEN, "trunks no longer has the row " + leg.trunk());
        }
        SipResponse challenge = call.get(SipResponse.class);
        try {
            if (!leg.mayRetry(call.message().sequenceNumber())) {
                throw new TrunkCredentials.Refused("it challenges again and again");
            }
            NonceCount nonce =
                    call.find(NonceCount.class).orElse(NonceCount.NONE).after(challenge);
            SipRequest again = TrunkCredentials.answer(call.message(), challenge, trunk.get(), nonce.count());
            return Repetition.of(call.remembering(nonce), again, leg);
        } catch (TrunkCredentials.Refused refused) {
            String cause = "the trunk " + leg.trunk() + " takes no call, as " + refused.getMessage();
            // A trunk that the node registers with has its alarm from that.
            if (!trunk.get().register()) {
                health.refusesCredentials(trunk.get().uri(), cause);
            }
            return Outcome.refuse(call, Status.FORBIDDEN, cause);
        }
    }
}
