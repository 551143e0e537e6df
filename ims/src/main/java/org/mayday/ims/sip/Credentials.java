package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Pattern;

/** The value of an Authorization or WWW-Authenticate header: a scheme and its parameters (RFC 3261 22.4). */
public final class Credentials implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern SPACE = Pattern.compile("[ \t]+");

    private final String scheme;
    private final Parameters parameters;

    private Credentials(String scheme, Parameters parameters) {
        this.scheme = scheme;
        this.parameters = parameters;
    }

    public static Credentials digest() {
        return new Credentials("Digest", Parameters.NONE);
    }

    /** What a handset sends before it has been challenged (TS 24.229 5.1.1.2.2). */
    public static Credentials unchallenged(String privateIdentity, String domain) {
        return digest().with("username", Syntax.quote(privateIdentity))
                .with("realm", Syntax.quote(domain))
                .with("uri", Syntax.quote("sip:" + domain))
                .with("nonce", Syntax.quote(""))
                .with("response", Syntax.quote(""));
    }

    public static Credentials parse(String value) {
        String[] parts = SPACE.split(value.trim(), 2);
        return new Credentials(parts[0], Parameters.parse(parts.length > 1 ? parts[1] : "", ','));
    }

    /** A parameter without its quotes, unless it is absent or empty. */
    public Optional<String> get(String name) {
        return parameters.get(name).filter(value -> !value.isEmpty());
    }

    public Credentials with(String name, String written) {
        return new Credentials(scheme, parameters.with(name, written));
    }

    public Credentials without(String name) {
        return new Credentials(scheme, parameters.without(name));
    }

    @Override
    public String toString() {
        return scheme + ' ' + parameters.joined(",");
    }
}
