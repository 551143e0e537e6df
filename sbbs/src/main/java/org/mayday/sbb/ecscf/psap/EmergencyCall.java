package org.mayday.sbb.ecscf.psap;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.ra.records.type.Routing;
import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.ecscf.location.RequestLocation;
import org.mayday.sbb.pipeline.Call;

/** TS 24.229 5.11.2: what the E-CSCF has decided about an emergency request so far, and why. */
public final class EmergencyCall implements Serializable {
    public static final EmergencyCall NEW = new EmergencyCall("", Collections.emptyList());

    private static final long serialVersionUID = 1L;

    private final String reason;
    private final List<PsapTarget> targets;

    private EmergencyCall(String reason, List<PsapTarget> targets) {
        this.reason = reason;
        this.targets = targets;
    }

    /** The call with one more sentence in its reason, and with further PSAPs to try. */
    static Call<SipRequest> decide(Call<SipRequest> call, String sentence, List<PsapTarget> more) {
        EmergencyCall earlier = call.get(EmergencyCall.class);
        List<PsapTarget> all = new ArrayList<>(earlier.targets);
        all.addAll(more);
        return call.noting(new EmergencyCall((earlier.reason + ' ' + sentence).trim(), all));
    }

    static Call<SipRequest> explain(Call<SipRequest> call, String sentence) {
        return decide(call, sentence, Collections.emptyList());
    }

    /** The call with what its record is to say of its way. */
    static Call<SipRequest> recorded(Call<SipRequest> call, @Nullable PsapChoice choice, boolean reachedPsaps) {
        RequestLocation location = RequestLocation.of(call);
        String reason = call.get(EmergencyCall.class).reason;
        Routing routing = new Routing(choice, location.known(), location.ignored(), reason, reachedPsaps);
        KnownLocation known = KnownLocation.of(call);
        return call.noting(
                routing.at(known.label().orElse(null), known.position().orElse(null)));
    }

    /** In the order of trying. */
    static List<PsapTarget> targetsOf(Call<SipRequest> call) {
        return call.get(EmergencyCall.class).targets;
    }
}
