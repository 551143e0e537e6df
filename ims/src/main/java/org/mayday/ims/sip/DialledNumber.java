package org.mayday.ims.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The telephone number in a tel URI, or in the user part of a SIP URI (RFC 3966). */
public final class DialledNumber {
    private static final Pattern SEPARATORS = Pattern.compile("[-.() ]");
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{2,20}");

    private DialledNumber() {}

    /** The user or subscriber, without its parameters and visual separators. It need not be a number. */
    public static Optional<String> digitsOf(String uri) {
        return subscriberOf(uri)
                .map(text -> SEPARATORS.matcher(text.split(";", 2)[0]).replaceAll(""));
    }

    /** What the number may stand for, the likeliest first: completed by a numeric phone-context, with a plus, and without. */
    public static List<String> readingsOf(String uri) {
        String digits = digitsOf(uri).orElse("");
        List<String> readings = new ArrayList<>();
        if (!NUMBER.matcher(digits).matches()) {
            return readings;
        }
        String bare = digits.replace("+", "");
        subscriberOf(uri)
                .flatMap(text -> Parameters.parse(text.substring(Math.max(text.indexOf(';'), 0)))
                        .get("phone-context"))
                .map(context -> SEPARATORS.matcher(context).replaceAll(""))
                .filter(context -> context.matches("\\+\\d{1,15}") && bare.equals(digits))
                // The national prefix of most countries is no part of the global number.
                .ifPresent(context -> Stream.of(bare, bare.replaceFirst("^0", ""))
                        .distinct()
                        .forEach(local -> readings.add(context + local)));
        readings.add('+' + bare);
        readings.add(bare);
        return readings;
    }

    private static Optional<String> subscriberOf(String uri) {
        boolean tel = uri.regionMatches(true, 0, "tel:", 0, 4);
        return (tel ? Optional.of(uri.substring(4)) : SipUri.parse(uri).map(SipUri::user)).map(Syntax::unescape);
    }
}
