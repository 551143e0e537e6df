package org.mayday.ims.sip;

import java.io.Serializable;
import java.util.Optional;

/** A SIP or SIPS URI (RFC 3261 19.1). */
public final class SipUri implements Serializable {
    private static final long serialVersionUID = 1L;

    private final boolean secure;
    private final String user;
    private final HostPort hostPort;
    private final Parameters parameters;
    private final String headers;

    private SipUri(boolean secure, String user, HostPort hostPort, Parameters parameters, String headers) {
        this.secure = secure;
        this.user = user;
        this.hostPort = hostPort;
        this.parameters = parameters;
        this.headers = headers;
    }

    public static SipUri of(String user, HostPort hostPort) {
        return new SipUri(false, user, hostPort, Parameters.NONE, "");
    }

    public static Optional<SipUri> parse(String text) {
        boolean plain = text.startsWith("sip:") || text.regionMatches(true, 0, "sip:", 0, 4);
        boolean secure = !plain && text.regionMatches(true, 0, "sips:", 0, 5);
        if (!plain && !secure) {
            return Optional.empty();
        }
        int start = secure ? 5 : 4;
        int question = text.indexOf('?');
        int end = question < 0 ? text.length() : question;
        int at = text.lastIndexOf('@', end);
        int hostStart = at < 0 ? start : at + 1;
        int semicolon = text.indexOf(';', hostStart);
        int hostEnd = semicolon < 0 || semicolon > end ? end : semicolon;
        String user = at < 0 ? "" : text.substring(start, at);
        Parameters parameters = Parameters.parse(text.substring(hostEnd, end));
        String headers = question < 0 ? "" : text.substring(question + 1);
        return HostPort.parse(text.substring(hostStart, hostEnd))
                .map(hostPort -> new SipUri(secure, user, hostPort, parameters, headers));
    }

    /** The user part, or the empty string. */
    public String user() {
        return user;
    }

    public HostPort hostPort() {
        return hostPort;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** The transport that the URI demands, if it leaves no choice. */
    public Optional<Transport> transport() {
        return secure ? Optional.of(Transport.TLS) : parameters.get("transport").flatMap(Transport::parse);
    }

    public SipUri without(String parameter) {
        return new SipUri(secure, user, hostPort, parameters.without(parameter), headers);
    }

    public SipUri with(String parameter, String value) {
        return new SipUri(secure, user, hostPort, parameters.with(parameter, value), headers);
    }

    public SipUri withUser(String other) {
        return new SipUri(secure, other, hostPort, parameters, headers);
    }

    /** The URI as it may stand in a Route header: loose routing, and nothing embedded (RFC 3261 19.1.1). */
    public String asRoute() {
        return '<' + parameters.with("lr", "").after(address()) + '>';
    }

    @Override
    public String toString() {
        String uri = parameters.after(address());
        return headers.isEmpty() ? uri : uri + '?' + headers;
    }

    private String address() {
        return (secure ? "sips:" : "sip:") + user + (user.isEmpty() ? "" : "@") + hostPort.toString();
    }
}
