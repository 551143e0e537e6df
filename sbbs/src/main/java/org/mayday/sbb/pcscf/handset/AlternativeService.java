package org.mayday.sbb.pcscf.handset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CONTENT_DISPOSITION;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.ra.sip.type.Signer;

/** The 3GPP IM CN subsystem XML body that sends a handset elsewhere (TS 24.229 7.6, 5.2.10.5). */
public final class AlternativeService {
    private static final String MEDIA_TYPE = "application/3gpp-ims+xml";

    private AlternativeService() {}

    /** 5.2.10.4 step 0A. The handset believes it only if it asserts the URI that it got in Path. */
    public static SipResponse redirect(Received<SipRequest> received, Signer signer, PcscfPolicy policy) {
        SipUri path = Association.pathOf(received, false, signer);
        String action = policy.suggestEmergencyRegistration() ? "<action>emergency-registration</action>" : "";
        return withBody(received.message().response(Status.ALTERNATIVE_SERVICE), path, policy, action);
    }

    /** Adds to the refusal of an emergency registration that the handset may call without one, if it may. */
    public static SipResponse inviteAnonymousCall(SipResponse refusal, SipUri pcscf, PcscfPolicy policy) {
        if (!policy.allowUnregistered()) {
            return refusal;
        }
        return withBody(refusal, pcscf, policy, "<action>anonymous-emergencycall</action>")
                .with(CONTENT_DISPOSITION, "render;handling=optional");
    }

    private static SipResponse withBody(SipResponse response, SipUri pcscf, PcscfPolicy policy, String action) {
        String document = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
                + "<ims-3gpp version=\"1\"><alternative-service><type>emergency</type>"
                + "<reason>" + Xml.escape(policy.alternativeServiceReason()) + "</reason>"
                + action
                + "</alternative-service></ims-3gpp>\r\n";
        return response.with(P_ASSERTED_IDENTITY, NameAddress.of(pcscf.toString()))
                .withBody(MEDIA_TYPE, document.getBytes(UTF_8));
    }
}
