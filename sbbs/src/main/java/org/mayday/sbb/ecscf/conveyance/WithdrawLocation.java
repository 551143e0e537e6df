package org.mayday.sbb.ecscf.conveyance;

import static org.mayday.ims.sip.HeaderName.CONTENT_ID;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;

import java.util.function.Predicate;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.ecscf.trunk.Repetition;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** RFC 6442 4.3: a PSAP that answers 424 gets the call again, without the location that the node has added. */
public final class WithdrawLocation implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        // Both the Content-ID and the location URI hold the dialog's name.
        Predicate<String> isOurs = text -> text.contains(call.dialog().name());
        SipRequest request = call.message();
        if (request.values(GEOLOCATION).stream().noneMatch(isOurs)) {
            return Repetition.decline(call, "it refuses the caller's own location");
        }
        SipRequest bare = BodyPart.remove(
                request.withoutValues(GEOLOCATION, isOurs),
                part -> part.is(PidfLo.MEDIA_TYPE)
                        && part.header(CONTENT_ID).filter(isOurs).isPresent());
        return Repetition.withoutCredentials(call, bare);
    }
}
