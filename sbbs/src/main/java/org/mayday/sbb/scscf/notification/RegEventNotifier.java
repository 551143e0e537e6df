package org.mayday.sbb.scscf.notification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.Charging;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Notice;
import org.mayday.sbb.scscf.registrar.RegInfo;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;
import org.mayday.sbb.scscf.registrar.Watcher;

/** TS 24.229 5.4.2.1: the S-CSCF as the notifier of the reg event package. */
public final class RegEventNotifier {
    /** RFC 3680 4.4. */
    private static final long DEFAULT_SECONDS = 3761;

    /** Subscribers ask for this much more than the registration lasts (5.1.1.3, 5.2.3). */
    private static final long EXTRA_SECONDS = 600_000;

    private static final String CONTEXT = "reg event";

    private final Registrar registrar;
    private final List<Notice> notices = new ArrayList<>();

    public RegEventNotifier(Registrar registrar) {
        this.registrar = registrar;
    }

    public static boolean isFor(SipRequest request) {
        return request.is("SUBSCRIBE")
                && request.header(EVENT).orElse("").split(";", 2)[0].trim().equals("reg");
    }

    /** The NOTIFYs that are to follow what this object was given. */
    public List<Notice> notices() {
        return notices;
    }

    /** 5.4.2.1.1. */
    public SipResponse subscribe(Received<SipRequest> received, boolean originating) {
        SipRequest request = received.message();
        String identity = PublicIdentity.canonical(request.uri());
        List<Binding> bindings = registrar.bindings().normal(identity);
        if (!request.address(CONTACT).isPresent()
                || request.lengthOf(CONTACT, RECORD_ROUTE, CALL_ID, FROM, TO, EVENT) > Register.LONGEST_STORED) {
            return request.response(Status.BAD_REQUEST)
                    .because("Contact is missing, or the dialog's headers are too long");
        }
        if (request.addresses(CONTACT).stream().anyMatch(NameAddress::isEmergencyContact)) {
            return request.response(Status.BAD_EVENT).because("an emergency contact cannot subscribe");
        }
        if (bindings.isEmpty()) {
            return request.response(Status.TEMPORARILY_UNAVAILABLE).because("the identity is not registered");
        }
        if (request.addresses(P_ASSERTED_IDENTITY).stream()
                .noneMatch(
                        asserted -> bindings.stream().anyMatch(binding -> mayWatch(asserted, binding, originating)))) {
            return request.response(Status.FORBIDDEN)
                    .because("only the user, its P-CSCF and its application servers may subscribe");
        }
        // The identity in Contact leads a refresh to its subscription.
        SipUri contact = received.flow().sharedUri(registrar.signer().seal(identity.getBytes(UTF_8), CONTEXT));
        SipResponse accepted = accept(request, contact.toString()).withAll(RECORD_ROUTE, request.values(RECORD_ROUTE));
        Watcher watcher = new Watcher(received, accepted, expiryOf(request));
        RegInfo state = new RegInfo(identity, Collections.emptyList(), registrar);
        registrar.watchers().change(identity, watchers -> {
            notify(identity, watcher, state);
            watchers.add(watcher);
        });
        return accepted;
    }

    /** A request along the Service-Route is a user's, whatever host its identity names. */
    private static boolean mayWatch(NameAddress asserted, Binding binding, boolean originating) {
        Stream<Optional<SipUri>> pcscfs =
                NameAddress.parseAll(binding.path()).stream().map(NameAddress::sipUri);
        Stream<Optional<SipUri>> servers = binding.profile().services().stream()
                .flatMap(service -> service.criteria().stream())
                .map(criterion -> Optional.of(criterion.server()));
        Optional<HostPort> sender = asserted.sipUri().map(SipUri::hostPort).filter(any -> !originating);
        return binding.profile().canUse(asserted.uri())
                || (sender.isPresent()
                        && Stream.concat(pcscfs, servers)
                                .anyMatch(uri -> uri.map(SipUri::hostPort).equals(sender)));
    }

    /** Refreshes or ends a subscription; empty if there is no such one. */
    public Optional<SipResponse> refresh(SipRequest request) {
        Optional<String> identity = SipUri.parse(request.uri())
                .flatMap(uri -> registrar.signer().open(uri.user(), CONTEXT))
                .map(octets -> new String(octets, UTF_8));
        identity.ifPresent(watched -> {
            RegInfo state = new RegInfo(watched, Collections.emptyList(), registrar);
            registrar
                    .watchers()
                    .change(
                            watched,
                            watchers -> watchers.stream()
                                    .filter(watcher -> watcher.isDialogOf(request))
                                    .forEach(watcher -> {
                                        watcher.renewUntil(expiryOf(request));
                                        notify(watched, watcher, state);
                                    }));
        });
        return notices.isEmpty() ? Optional.empty() : Optional.of(accept(request, request.uri()));
    }

    /** 5.4.2.1.2: tells all who watch any identity of one implicit registration set. */
    void report(List<Change> changes) {
        changes.stream()
                .flatMap(change -> change.binding().profile().identities().stream())
                .map(identity -> PublicIdentity.canonical(identity.uri()))
                .distinct()
                .filter(registrar.watchers()::exist)
                .forEach(identity -> {
                    RegInfo state = new RegInfo(identity, changes, registrar);
                    registrar
                            .watchers()
                            .change(
                                    identity,
                                    watchers -> watchers.forEach(watcher -> notify(identity, watcher, state)));
                });
    }

    private void notify(String identity, Watcher watcher, RegInfo state) {
        long seconds = TimeUnit.MILLISECONDS.toSeconds(watcher.expiry() - registrar.now());
        String subscription = seconds > 0 ? "active;expires=" + seconds : "terminated;reason=timeout";
        if (!state.isRegistered()) {
            subscription = "terminated;reason=noresource";
            watcher.renewUntil(0);
        }
        notices.add(new Notification(identity, watcher.notify(state, subscription)));
    }

    private SipResponse accept(SipRequest request, String contact) {
        SipResponse response =
                request.response(Status.OK).with(EXPIRES, secondsOf(request)).with(CONTACT, NameAddress.of(contact));
        Parameters vector = Charging.vectorOf(request);
        return vector.isEmpty()
                ? response
                : Charging.with(response, vector.with(Charging.TERM_IOI, Charging.type1(registrar.network())));
    }

    private long secondsOf(SipRequest request) {
        return Math.min(
                request.number(EXPIRES).orElse(DEFAULT_SECONDS),
                registrar.policy().maxExpires() + EXTRA_SECONDS);
    }

    private long expiryOf(SipRequest request) {
        return registrar.now() + TimeUnit.SECONDS.toMillis(secondsOf(request));
    }

    /** RFC 6665 4.2.2: a NOTIFY that finds no subscriber ends its subscription. */
    private static final class Notification extends Notice {
        private static final long serialVersionUID = 1L;

        private final String identity;

        Notification(String identity, Candidate candidate) {
            super(candidate);
            this.identity = identity;
        }

        @Override
        public List<Change> failedWith(SipResponse response, Registrar registrar) {
            if (response.is(Status.DOES_NOT_EXIST)
                    || response.is(Status.REQUEST_TIMEOUT)
                    || response.is(Status.BAD_EVENT)) {
                registrar
                        .watchers()
                        .change(
                                identity,
                                watchers -> watchers.removeIf(
                                        watcher -> watcher.callId().equals(response.callId())));
            }
            return Collections.emptyList();
        }
    }
}
