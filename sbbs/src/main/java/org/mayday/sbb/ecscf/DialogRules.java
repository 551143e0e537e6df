package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.PRIVACY;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.rows.Network;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.dialog.SessionTimer;

/**
 * The end of TS 24.229 5.11.2: what the E-CSCF does to responses and to later requests. It remembers the charging vector
 * and the session timer; without that memory, as after a restart, identity and privacy are still seen to.
 */
public final class DialogRules implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String ACCESS_CHARGING = "access-network-charging-info";

    private Parameters vector;
    private @Nullable SessionTimer timer;
    private Direction timerDirection = Direction.TO_CALLEE;

    DialogRules() {
        vector = Parameters.NONE;
    }

    /** Steps 1C and 2. */
    DialogRules(SipRequest initial) {
        vector = Charging.vectorOf(initial);
    }

    SipRequest withSessionTimer(SipRequest request, Direction direction, EcscfPolicy policy) {
        if (!policy.sessionExpires().isPresent() || !(request.is("INVITE") || request.is("UPDATE"))) {
            return request;
        }
        SessionTimer wanted = new SessionTimer(request, policy.sessionExpires().get());
        timer = wanted;
        timerDirection = direction;
        return wanted.applyTo(request);
    }

    SipRequest request(SipRequest request, Dialog dialog, Direction direction, Snapshot snapshot) {
        SipRequest timed = withSessionTimer(request, direction, snapshot.ecscf());
        if (direction == Direction.TO_CALLER) {
            return dialog.has(Dialog.Trait.CHARGED_ONWARD) ? timed : Charging.without(timed);
        }
        Optional<String> accessCharging = Charging.vectorOf(request).raw(ACCESS_CHARGING);
        if (accessCharging.isPresent()) {
            vector = vector.with(ACCESS_CHARGING, accessCharging.get());
        }
        return towardsPsap(timed, dialog, FROM);
    }

    SipResponse response(Returning returning, Snapshot snapshot) {
        SipResponse response = returning.response();
        if (timer != null
                && returning.direction() == timerDirection
                && (response.is("INVITE") || response.is("UPDATE"))) {
            response = timer.applyTo(response);
        }
        if (returning.direction() == Direction.TO_CALLER) {
            return towardsPsap(response, returning.dialog(), TO);
        }
        if (!response.isFailure()) {
            // So that a handset that dialled digits learns that this is an emergency call.
            NameAddress number = NameAddress.of("tel:" + snapshot.ecscf().answerNumber());
            response = response.without(P_PREFERRED_IDENTITY, PRIVACY).with(P_ASSERTED_IDENTITY, number);
        }
        return withChargingVector(response, snapshot.network());
    }

    private static <M extends SipMessage<M>> M towardsPsap(M message, Dialog dialog, HeaderName caller) {
        M charged = dialog.has(Dialog.Trait.CHARGED_ONWARD) ? message : Charging.without(message);
        return dialog.has(Dialog.Trait.PRIVATE) ? CallerPrivacy.withhold(charged, caller) : charged;
    }

    /** The IOIs of the next network stay here; the caller's network gets its own back, with ours. */
    private SipResponse withChargingVector(SipResponse response, Network network) {
        Optional<String> icid = vector.raw(Charging.ICID);
        if (!icid.isPresent()) {
            return response.without(P_CHARGING_VECTOR);
        }
        Parameters answer = Parameters.NONE.with(Charging.ICID, icid.get());
        Optional<String> origin = vector.raw(Charging.ORIG_IOI);
        if (origin.isPresent()) {
            boolean fromEatf = Syntax.unquote(origin.get()).startsWith("Type 3");
            answer = answer.with(Charging.ORIG_IOI, origin.get())
                    .with(Charging.TERM_IOI, fromEatf ? Charging.type3(network) : Charging.type2(network));
        }
        return Charging.with(response, answer);
    }
}
