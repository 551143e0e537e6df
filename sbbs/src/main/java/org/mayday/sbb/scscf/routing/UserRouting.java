package org.mayday.sbb.scscf.routing;

import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mayday.ims.Role;
import org.mayday.ims.sip.DialledNumber;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.sbb.Charging;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Registrar;
import org.mayday.sbb.scscf.registration.SuccessfulRegistration;

/** TS 24.229 5.4.3.2, 5.4.3.3 and 5.4.8: where an initial request goes. No application server is on the way. */
public final class UserRouting {
    /** A handset that the network has to page may take this long to say anything. */
    private static final int HANDSET_WAIT_MILLIS = 4000;

    private final Registrar registrar;
    private final SipRequest request;
    private final Call<SipRequest> call;
    private final boolean originating;
    private final boolean hasHss;

    UserRouting(Call<SipRequest> call, Registrar registrar, boolean hasHss) {
        SipRequest given = call.message();
        this.registrar = registrar;
        this.call = call;
        this.hasHss = hasHss;
        originating = isOriginating(given);
        SipRequest onward = Charging.withIcid(given.without(ROUTE));
        // RFC 7090 5: a user cannot pass for a PSAP.
        request = originating ? onward.withoutValues(PRIORITY, "psap-callback"::equalsIgnoreCase) : onward;
    }

    /** Whether the request came along a Service-Route, or a peer has marked it as a user's. */
    public static boolean isOriginating(SipRequest request) {
        return request.address(ROUTE)
                .flatMap(NameAddress::sipUri)
                .filter(uri -> uri.user().equals(SuccessfulRegistration.ORIGINATING)
                        || uri.parameters().has("orig"))
                .isPresent();
    }

    Outcome<SipRequest> decide() {
        if (EmergencyTarget.of(request.uri(), registrar.topology().snapshot()).isPresent()) {
            return toEcscf();
        }
        if (originating && request.addresses(P_ASSERTED_IDENTITY).stream().noneMatch(this::isServed)) {
            return Outcome.refuse(call, Status.FORBIDDEN, "the asserted identity is barred or not registered");
        }
        List<Binding> targets = targets();
        if (targets.isEmpty()) {
            return mayExist()
                    ? Outcome.refuse(call, Status.TEMPORARILY_UNAVAILABLE, "the user is not registered")
                    : Outcome.refuse(call, Status.NOT_FOUND, "the S-CSCF serves no such user");
        }
        List<Candidate> candidates = new ArrayList<>();
        SipRequest onward = Charging.onward(request, Charging.type1(registrar.network()));
        targets.forEach(binding -> binding.candidate(onward, call.dialog()).ifPresent(candidates::add));
        return Outcome.forward(call, Search.among(candidates, Failover.whenUnavailable(HANDSET_WAIT_MILLIS)));
    }

    /** Whoever the caller is: neither barring nor a lost binding stops an emergency request. */
    private Outcome<SipRequest> toEcscf() {
        Topology topology = registrar.topology();
        SipRequest onward = Charging.onward(request, Charging.type2(registrar.network()));
        List<Candidate> ecscfs = topology.candidates(HopRole.ECSCF, onward, call.dialog());
        if (ecscfs.isEmpty()) {
            topology.ownCandidate(Role.ECSCF, onward, call.dialog()).ifPresent(ecscfs::add);
        }
        Failover failover = Failover.whenUnavailable(topology.snapshot().pcscf().hopWaitMillis());
        return Outcome.forward(call, Search.among(ecscfs, failover));
    }

    private boolean isServed(NameAddress asserted) {
        return registrar.bindings().normal(asserted.uri()).stream()
                .anyMatch(binding -> binding.profile().canUse(asserted.uri()));
    }

    /**
     * The bindings to try, in order. A callback that says it is one goes to the emergency binding alone. One from the
     * PSTN cannot say so, and gets there if the user has no other.
     */
    private List<Binding> targets() {
        Optional<SipUri> gruu =
                SipUri.parse(request.uri()).filter(uri -> uri.parameters().has("gr"));
        List<Binding> all = gruu.isPresent()
                ? registrar.gruus().resolve(gruu.get(), registrar.bindings())
                : registrar.bindings().ofIdentity(calledIdentity());
        all.sort(Comparator.comparingDouble(UserRouting::preference)
                .thenComparingLong(Binding::expiry)
                .reversed());
        boolean temporary = gruu.filter(
                        uri -> uri.parameters().get("gr").orElse("").isEmpty())
                .isPresent();
        List<Binding> emergency = all.stream()
                .filter(binding -> binding.isEmergency() && !originating)
                .collect(Collectors.toList());
        List<Binding> normal = all.stream()
                .filter(binding -> !binding.isEmergency()
                        && (temporary || binding.profile().canUse(calledIdentity())))
                .collect(Collectors.toList());
        boolean callback = request.lists(PRIORITY, "psap-callback")
                || gruu.filter(uri -> uri.parameters().has("sos")).isPresent();
        return normal.isEmpty() || (callback && !emergency.isEmpty()) ? emergency : normal;
    }

    /** A number that nobody has registered in that form stands for the first of its readings that a user has. */
    private String calledIdentity() {
        List<String> forms = new ArrayList<>(Collections.singletonList(request.uri()));
        for (String number : DialledNumber.readingsOf(request.uri())) {
            forms.add("tel:" + number);
            forms.add("sip:" + number + '@' + registrar.network().domain());
        }
        Optional<String> registered = forms.stream()
                .filter(form -> !registrar.bindings().ofIdentity(form).isEmpty())
                .findFirst();
        Optional<String> known = registered.isPresent()
                ? registered
                : forms.stream()
                        .filter(registrar.topology().snapshot()::hasSubscriber)
                        .findFirst();
        return known.orElse(forms.get(Math.min(1, forms.size() - 1)));
    }

    /** Only the HSS knows its users, and the S-CSCF does not ask it about a call. */
    private boolean mayExist() {
        if (!hasHss) {
            Snapshot snapshot = registrar.topology().snapshot();
            return snapshot.hasSubscriber(request.uri()) || snapshot.hasSubscriber(calledIdentity());
        }
        return SipUri.parse(calledIdentity())
                .map(uri -> uri.hostPort()
                        .host()
                        .equalsIgnoreCase(registrar.network().domain()))
                .orElse(true);
    }

    private static double preference(Binding binding) {
        return binding.contact()
                .parameters()
                .get("q")
                .filter(q -> q.matches("[01](\\.\\d{0,3})?"))
                .map(Double::valueOf)
                .orElse(1.0);
    }
}
