package org.mayday.sbb.scscf.notification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.hss.FilterCriterion;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.hss.RegistrationType;
import org.mayday.ims.hss.ServiceProfile;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.Xml;
import org.mayday.sbb.Charging;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Notice;
import org.mayday.sbb.scscf.registrar.Registrar;

/** TS 24.229 5.4.1.7: the REGISTER by which an application server learns of a user's registration. */
final class ThirdPartyRegister extends Notice {
    private static final long serialVersionUID = 1L;

    private final String privateIdentity;
    private final String identity;
    private final boolean essential;

    private ThirdPartyRegister(Candidate candidate, Binding binding, String identity, boolean essential) {
        super(candidate);
        this.privateIdentity = binding.privateIdentity();
        this.identity = identity;
        this.essential = essential;
    }

    /** One for each filter criterion that the user's REGISTER matches, in each service profile. */
    static List<Notice> allFor(
            Binding binding, SipRequest register, RegistrationType type, long seconds, Registrar registrar) {
        List<Notice> notices = new ArrayList<>();
        for (ServiceProfile service : binding.profile().services()) {
            Optional<String> identity = service.identities().stream()
                    .filter(PublicIdentity::isUsable)
                    .min(Comparator.comparing(each -> !each.is(binding.publicIdentity())))
                    .map(PublicIdentity::uri);
            for (FilterCriterion criterion : service.criteria()) {
                if (identity.isPresent() && criterion.matches(register, type)) {
                    SipRequest request = request(criterion, identity.get(), register, registrar)
                            .with(EXPIRES, seconds)
                            .withAll(
                                    P_CHARGING_FUNCTION_ADDRESSES,
                                    binding.profile().charging().headerLines());
                    Candidate server = new Candidate(
                            "the application server",
                            request,
                            Destination.of(criterion.server()),
                            Dialog.fresh(Role.SCSCF));
                    notices.add(new ThirdPartyRegister(
                            server, binding, identity.get(), criterion.isEssential() && seconds > 0));
                }
            }
        }
        return notices;
    }

    private static SipRequest request(
            FilterCriterion criterion, String identity, SipRequest register, Registrar registrar) {
        NameAddress scscf = NameAddress.of(registrar.serverName());
        SipRequest request = SipRequest.initial(
                        "REGISTER", criterion.server().toString(), scscf, NameAddress.of(identity))
                .with(CONTACT, scscf)
                .withAll(P_ACCESS_NETWORK_INFO, register.lines(P_ACCESS_NETWORK_INFO))
                .withAll(P_VISITED_NETWORK_ID, register.lines(P_VISITED_NETWORK_ID))
                .withAll(P_CHARGING_VECTOR, register.lines(P_CHARGING_VECTOR));
        SipRequest charged = Charging.onward(Charging.withIcid(request), Charging.type3(registrar.network()));
        return criterion
                .serviceInfo()
                .map(info -> "<ims-3gpp version=\"1\"><service-info>" + Xml.escape(info) + "</service-info></ims-3gpp>")
                .map(body -> charged.withBody("application/3gpp-ims+xml", body.getBytes(UTF_8)))
                .orElse(charged);
    }

    /** The default handling applies after silence, a 408 or a 5xx. */
    @Override
    public List<Change> failedWith(SipResponse response, Registrar registrar) {
        if (!essential || !(response.is(Status.REQUEST_TIMEOUT) || response.status() / 100 == 5)) {
            return Collections.emptyList();
        }
        return registrar
                .bindings()
                .change(
                        privateIdentity,
                        bindings -> Change.remove(
                                bindings,
                                binding -> !binding.isEmergency() && binding.covers(identity),
                                Change.Cause.SERVER_FAILED));
    }
}
