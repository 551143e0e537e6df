package org.mayday.sbb.ecscf.trunk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHENTICATE;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.auth.Digest;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.rows.Trunk;

/** RFC 3261 22.2, 22.3, RFC 7616 3.4: a request as it is sent again after a trunk's 401 or 407. */
final class TrunkCredentials {
    private TrunkCredentials() {}

    /** Why a challenge is not answered, in words that hold no secret. */
    static final class Refused extends Exception {
        private static final long serialVersionUID = 1L;

        Refused(String cause) {
            super(cause, null, false, false);
        }
    }

    /** The request with credentials, and with the next CSeq. */
    static SipRequest answer(SipRequest request, SipResponse response, Trunk trunk, int nonceCount) throws Refused {
        if (!trunk.username().isPresent() || !trunk.password().isPresent()) {
            throw new Refused("it asks for credentials, and its row has no username or no password");
        }
        HeaderName header = response.is(Status.UNAUTHORIZED) ? AUTHORIZATION : PROXY_AUTHORIZATION;
        Credentials challenge =
                challengeIn(response).orElseThrow(() -> new Refused("it offers no digest algorithm that the node has"));
        List<String> others = request.lines(header);
        boolean repeated =
                others.removeIf(line -> Credentials.parse(line).get("realm").equals(challenge.get("realm")));
        if (repeated && !challenge.get("stale").filter("true"::equalsIgnoreCase).isPresent()) {
            throw new Refused("it refuses the username or the password");
        }
        others.add(Digest.answer(
                        challenge,
                        trunk.username().get(),
                        trunk.password().get().getBytes(UTF_8),
                        request.method(),
                        request.uri(),
                        nonceCount,
                        Syntax.uniqueToken())
                .toString());
        return request.withAll(header, others).with(CSEQ, (request.sequenceNumber() + 1) + " " + request.method());
    }

    /** RFC 8760 2.4: the topmost that the node can answer. */
    static Optional<Credentials> challengeIn(SipResponse response) {
        return response.lines(response.is(Status.UNAUTHORIZED) ? WWW_AUTHENTICATE : PROXY_AUTHENTICATE).stream()
                .filter(line -> line.regionMatches(true, 0, "Digest", 0, 6))
                .map(Credentials::parse)
                .filter(each -> DigestAlgorithm.of(each)
                        .filter(algorithm -> !algorithm.isAka())
                        .isPresent())
                .findFirst();
    }
}
