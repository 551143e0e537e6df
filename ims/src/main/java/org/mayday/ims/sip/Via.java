package org.mayday.ims.sip;

import java.io.Serializable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.mayday.ims.IpLiteral;

/** One value of a Via header (RFC 3261 20.42). */
public final class Via implements Serializable {
    public static final String MAGIC_COOKIE = "z9hG4bK";

    private static final long serialVersionUID = 1L;
    private static final String OVER_UDP = "SIP/2.0/UDP";

    private final String protocol;
    private final HostPort sentBy;
    private final Parameters parameters;
    private final String branch;

    private Via(String protocol, HostPort sentBy, Parameters parameters) {
        this.protocol = protocol;
        this.sentBy = sentBy;
        this.parameters = parameters;
        branch = parameters.raw("branch").orElse("");
    }

    private Via(Via other, Parameters withSameBranch) {
        protocol = other.protocol;
        sentBy = other.sentBy;
        branch = other.branch;
        parameters = withSameBranch;
    }

    public static Via of(Transport transport, HostPort sentBy, String branch) {
        return new Via(
                transport == Transport.UDP ? OVER_UDP : "SIP/2.0/" + transport,
                sentBy,
                Parameters.NONE.with("branch", branch));
    }

    public static Optional<Via> parse(String value) {
        int semicolon = value.indexOf(';');
        String head = (semicolon < 0 ? value : value.substring(0, semicolon)).replace('\t', ' ');
        int slash = head.lastIndexOf('/');
        String afterVersion = Syntax.trimmed(head, slash + 1, head.length());
        int space = afterVersion.indexOf(' ');
        if (slash < 0 || space < 0) {
            return Optional.empty();
        }
        Optional<HostPort> sentBy = HostPort.parse(Syntax.trimmed(afterVersion, space, afterVersion.length()));
        if (!sentBy.isPresent()) {
            return Optional.empty();
        }
        String protocol = afterVersion.startsWith("UDP ") ? OVER_UDP : "SIP/2.0/" + afterVersion.substring(0, space);
        Parameters parameters = semicolon < 0 ? Parameters.NONE : Parameters.parse(value, semicolon + 1, ';');
        return Optional.of(new Via(protocol, sentBy.get(), parameters));
    }

    public HostPort sentBy() {
        return sentBy;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** The branch, or the empty string from a peer older than RFC 3261. */
    public String branch() {
        return branch;
    }

    public Via with(String parameter, String written) {
        Parameters changed = parameters.with(parameter, written);
        return parameter.equalsIgnoreCase("branch") ? new Via(protocol, sentBy, changed) : new Via(this, changed);
    }

    /** Whether sent-by names the host that the message came from. */
    public boolean names(InetAddress source) {
        return source.equals(sentBy.address().orElse(null));
    }

    /** Whether what {@link #receivedFrom} noted shows a NAT. A TCP client's source port differs even without one. */
    public boolean showsNat() {
        long port = sentBy.portOr(Transport.UDP.defaultPort());
        if (protocol.equalsIgnoreCase(OVER_UDP) && parameters.number("rport").orElse(port) != port) {
            return true;
        }
        String source = parameters.get("received").orElse(sentBy.host());
        return !source.equals(sentBy.host())
                && IpLiteral.parse(source).filter(address -> !names(address)).isPresent();
    }

    /** RFC 3261 18.2.1 and RFC 3581: notes where the request came from, over whatever its sender wrote there. */
    public Via receivedFrom(InetSocketAddress source) {
        boolean elsewhere = !names(source.getAddress());
        if (!elsewhere && !parameters.has("rport") && !parameters.has("received")) {
            return this;
        }
        Parameters noted = parameters
                .with("received", IpLiteral.format(source.getAddress()))
                .with("rport", Integer.toString(source.getPort()));
        return new Via(this, noted);
    }

    @Override
    public String toString() {
        return parameters.after(protocol + ' ' + sentBy.toString());
    }

    /** The address that the next hop saw the request come from. */
    public Optional<InetSocketAddress> source() {
        long port = Math.min(parameters().number("rport").orElse(sentBy().portOr(5060)), 65_535);
        return IpLiteral.parse(parameters().get("received").orElse(sentBy().host()))
                .map(address -> new InetSocketAddress(address, (int) port));
    }
}
