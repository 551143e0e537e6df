package org.mayday.sbb.ecscf.trunk;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.MIN_EXPIRES;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;

import java.io.Serializable;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.profiles.rows.Trunk;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/** RFC 3261 10.2: the node's registration at one trunk. It is immutable, and holds no password. */
final class TrunkRegistration implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final long WANTED_SECONDS = 600;
    private static final long LONGEST_SECONDS = 86_400;
    private static final long LONGEST_PAUSE_SECONDS = 60;
    private static final int WAIT_MILLIS = 4000;
    /** A challenge, a stale nonce and a 423 are the most that one registration needs. */
    private static final int MOST_RETRIES = 4;

    final String trunk;
    final String uri;
    /** When the next REGISTER is sent, in {@link NodeResources#ticks}. */
    final long due;

    private final int row;
    /** The last request, or before the first a pattern of it. */
    private final SipRequest request;

    private final int retries;
    private final int failures;

    /** What follows a final response. */
    interface Actions {
        void send(Search search);

        void registered();

        void failed(String cause);
    }

    TrunkRegistration(Trunk trunk) {
        NameAddress self = NameAddress.of("sip:" + userOf(trunk) + '@' + trunk.domain());
        this.trunk = trunk.name();
        uri = trunk.uri();
        row = trunk.texts().hashCode();
        request = SipRequest.initial("REGISTER", "sip:" + trunk.domain(), self, self)
                .with(EXPIRES, WANTED_SECONDS);
        due = Long.MIN_VALUE;
        retries = 0;
        failures = 0;
    }

    private TrunkRegistration(TrunkRegistration earlier, SipRequest request, long due, int retries, int failures) {
        trunk = earlier.trunk;
        uri = earlier.uri;
        row = earlier.row;
        this.request = request;
        this.due = due;
        this.retries = retries;
        this.failures = failures;
    }

    /** An account's name may be a whole address, or hold characters that a URI escapes. */
    private static String userOf(Trunk trunk) {
        StringBuilder user = new StringBuilder();
        trunk.username()
                .orElse("")
                .split("@", 2)[0]
                .chars()
                .forEach(c -> user.append(
                        Character.isLetterOrDigit(c) || "+-_.!~*".indexOf(c) >= 0
                                ? String.valueOf((char) c)
                                : String.format("%%%02X", c)));
        return user.toString();
    }

    /** False once the row has changed. */
    boolean isFor(Trunk current) {
        return current.register()
                && current.name().equals(trunk)
                && current.texts().hashCode() == row;
    }

    boolean isAnsweredBy(SipResponse response) {
        return request.callId().equals(response.callId()) && request.sequenceNumber() == response.sequenceNumber();
    }

    /** The first REGISTER, a refresh, or a new try. The own address is that of the E-CSCF. */
    TrunkRegistration begin(Trunk current, HostPort own, long now, Actions actions) {
        SipUri contact = SipUri.of(userOf(current), own);
        Optional<Transport> transport = current.server().transport().filter(Transport::isReliable);
        contact = transport.isPresent()
                ? contact.with("transport", transport.get().name().toLowerCase(Locale.ROOT))
                : contact;
        SipRequest fresh = next(request)
                .without(AUTHORIZATION, PROXY_AUTHORIZATION)
                .with(CONTACT, NameAddress.of(contact.toString()));
        return send(fresh, Destination.of(current.server()), 0, now, actions);
    }

    TrunkRegistration after(Report report, Trunk current, long now, Actions actions) {
        SipResponse response = report.response();
        if (response.isSuccess()) {
            actions.registered();
            long refresh = Math.max(TimeUnit.SECONDS.toMillis(granted(response)) / 2, 1000);
            return new TrunkRegistration(this, request, now + refresh, 0, 0);
        }
        if (report.kind() != Report.Kind.RESPONSE) {
            return fail("no server took its REGISTER (" + report.describeAttempts() + ")", now, actions);
        }
        try {
            // A nonce holds at the server that made it.
            Destination server = report.attempts()
                    .get(report.attempts().size() - 1)
                    .server()
                    .orElse(Destination.of(current.server()));
            return send(retry(response, current), server, retries + 1, now, actions);
        } catch (TrunkCredentials.Refused refused) {
            return fail(String.valueOf(refused.getMessage()), now, actions);
        }
    }

    private SipRequest retry(SipResponse response, Trunk current) throws TrunkCredentials.Refused {
        boolean challenged = response.is(Status.UNAUTHORIZED) || response.is(Status.PROXY_AUTHENTICATION_REQUIRED);
        if (retries < MOST_RETRIES && challenged) {
            return TrunkCredentials.answer(request, response, current, 1);
        }
        if (retries < MOST_RETRIES && response.is(Status.INTERVAL_TOO_BRIEF)) {
            long least = Math.min(response.number(MIN_EXPIRES).orElse(LONGEST_SECONDS), LONGEST_SECONDS);
            return next(request).without(AUTHORIZATION, PROXY_AUTHORIZATION).with(EXPIRES, least);
        }
        throw new TrunkCredentials.Refused("it answers REGISTER with " + response.status());
    }

    /** RFC 3261 10.2.4: the time of the node's own contact, or else Expires. */
    private long granted(SipResponse response) {
        long asked = request.number(EXPIRES).orElse(WANTED_SECONDS);
        Optional<HostPort> own =
                request.address(CONTACT).flatMap(NameAddress::sipUri).map(SipUri::hostPort);
        long seconds = response.addresses(CONTACT).stream()
                .filter(contact -> contact.sipUri().map(SipUri::hostPort).equals(own))
                .map(contact -> contact.parameters().get("expires").orElse(""))
                .filter(text -> text.matches("\\d{1,10}"))
                .map(Long::valueOf)
                .findFirst()
                .orElse(response.number(EXPIRES).orElse(asked));
        return Math.min(seconds, asked);
    }

    private TrunkRegistration send(SipRequest next, Destination server, int retry, long now, Actions actions) {
        Candidate registrar = new Candidate(uri, next, server, Dialog.fresh(Role.ECSCF));
        actions.send(Search.among(
                Collections.singletonList(registrar),
                Failover.whenUnavailable(WAIT_MILLIS).withFallback()));
        // This time comes only if the final response never does.
        return new TrunkRegistration(
                this, next, now + TimeUnit.SECONDS.toMillis(LONGEST_PAUSE_SECONDS), retry, failures);
    }

    /** The pause doubles, since a carrier locks an account that keeps failing. */
    private TrunkRegistration fail(String why, long now, Actions actions) {
        actions.failed("the node is not registered at the trunk " + trunk + ", as " + why);
        long pause = Math.min(2L << Math.min(failures, 8), LONGEST_PAUSE_SECONDS);
        return new TrunkRegistration(this, request, now + TimeUnit.SECONDS.toMillis(pause), 0, failures + 1);
    }

    private static SipRequest next(SipRequest request) {
        return request.with(CSEQ, (request.sequenceNumber() + 1) + " REGISTER");
    }
}
