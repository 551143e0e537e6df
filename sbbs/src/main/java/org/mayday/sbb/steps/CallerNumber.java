package org.mayday.sbb.steps;

import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;

/** The telephone number that the network vouches for. What a handset only claims is never shown, nor called back. */
public final class CallerNumber {
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{2,20}");

    private CallerNumber() {}

    /** From a tel URI, or else from a SIP URI whose user is global or marked as a number. */
    public static Optional<String> of(SipRequest request) {
        return request.addresses(P_ASSERTED_IDENTITY).stream()
                .filter(CallerNumber::isNumber)
                .sorted(Comparator.comparing(identity -> !identity.isTel()))
                .map(identity -> EmergencyTarget.digitsOf(identity.uri()).orElse(""))
                .filter(digits -> NUMBER.matcher(digits).matches())
                .findFirst();
    }

    private static boolean isNumber(NameAddress identity) {
        return identity.isTel()
                || identity.sipUri()
                        .filter(uri ->
                                uri.user().startsWith("+") || uri.parameters().has("user"))
                        .isPresent();
    }
}
