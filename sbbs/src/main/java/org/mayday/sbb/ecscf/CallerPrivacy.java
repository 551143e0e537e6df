package org.mayday.sbb.ecscf;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CELLULAR_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_SERVED_USER;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.Optional;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Privacy;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/**
 * TS 24.229 5.11.1: where the regulator lets a caller ask for it, the PSAP gets neither identity nor location.
 *
 * @param <M> request or response
 */
final class CallerPrivacy<M extends SipMessage<M>> implements Step<M> {
    private static final NameAddress ANONYMOUS =
            NameAddress.of("sip:anonymous@anonymous.invalid").withDisplayName("Anonymous");

    static boolean isAsked(SipRequest request) {
        return Privacy.isAsked(request, "id", "header", "user");
    }

    @Override
    public Outcome<M> apply(Call<M> call, Topology topology) {
        M hidden = call.message()
                .without(P_ASSERTED_IDENTITY, P_PREFERRED_IDENTITY, P_SERVED_USER, AUTHORIZATION)
                .without(P_ACCESS_NETWORK_INFO, CELLULAR_NETWORK_INFO, GEOLOCATION, GEOLOCATION_ROUTING);
        // A phone has its own view of the dialog, which was made without the caller's identity.
        if (!call.has(Dialog.Trait.PHONE)) {
            HeaderName caller = hidden instanceof SipRequest ? FROM : TO;
            hidden = hidden.with(caller, ANONYMOUS.with("tag", hidden.tag(caller)));
        }
        Optional<NameAddress> contact = hidden.address(CONTACT);
        if (contact.isPresent()) {
            hidden = hidden.with(CONTACT, anonymous(contact.get()));
        }
        return Outcome.goOn(call, BodyPart.remove(hidden, part -> part.is(PidfLo.MEDIA_TYPE)));
    }

    /** The instance id is the IMEI, and the user part is often the IMSI or the number. */
    private static NameAddress anonymous(NameAddress contact) {
        String uri = contact.sipUri()
                .map(sip -> sip.withUser("").without("gr").toString())
                .orElse(contact.uri());
        return NameAddress.of(uri).withParameters(contact.parameters().without("+sip.instance"));
    }
}
