package org.mayday.sbb.scscf.registration;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipRequest;

/**
 * TS 24.229 5.4.1.1 case 12: the WebRTC functions that a REGISTER's JSON Web Tokens name. A token only ever bars here,
 * so its signature is not checked.
 */
final class WebToken {
    private static final JsonFactory JSON = new JsonFactory();
    private static final String BEARER = "Bearer ";
    private static final List<String> CLAIMS = Arrays.asList("3gpp-waf", "3gpp-wwsf");

    private WebToken() {}

    /** Why the request is barred, if it is. A token that cannot be read might hide a barred name. */
    static Optional<String> bar(SipRequest request, List<String> barred) {
        if (barred.isEmpty()) {
            return Optional.empty();
        }
        try {
            for (String token : tokensOf(request)) {
                if (functionsIn(token).stream().anyMatch(name -> barred.stream().anyMatch(name::equalsIgnoreCase))) {
                    return Optional.of("the WAF or WWSF is barred");
                }
            }
            return Optional.empty();
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.of("the JSON Web Token cannot be read");
        }
    }

    private static List<String> tokensOf(SipRequest request) {
        Stream<String> inBody = BodyPart.of(request).stream()
                .filter(part -> part.is("application/jwt"))
                .map(BodyPart::text);
        Stream<String> inHeader = request.lines(AUTHORIZATION).stream()
                .filter(line -> line.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(line -> line.substring(BEARER.length()));
        return Stream.concat(inBody, inHeader).collect(Collectors.toList());
    }

    private static List<String> functionsIn(String token) throws IOException {
        String[] parts = token.trim().split("\\.", -1);
        if (parts.length != 3) {
            throw new IOException("not the three parts of RFC 7519 3");
        }
        List<String> names = new ArrayList<>();
        try (JsonParser claims = JSON.createParser(Base64.getUrlDecoder().decode(parts[1]))) {
            for (JsonToken next = claims.nextToken(); next != null; next = claims.nextToken()) {
                if (next == JsonToken.VALUE_STRING && CLAIMS.contains(claims.currentName())) {
                    names.add(claims.getText());
                }
            }
        }
        return names;
    }
}
