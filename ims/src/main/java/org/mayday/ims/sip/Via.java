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

    public static Via of(Transport transport, HostPort sentBy, String branch) {
        return new Via("SIP/2.0/" + transport, sentBy, Parameters.NONE.with("branch", branch));
    }

    public static Optional<Via> parse(String value) {
        int semicolon = value.indexOf(';');
        String head = (semicolon < 0 ? value : value.substring(0, semicolon)).replace('\t', ' ');
        int slash = head.lastIndexOf('/');
        String afterVersion = head.substring(slash + 1).trim();
        int space = afterVersion.indexOf(' ');
        if (slash < 0 || space < 0) {
            return Optional.empty();
        }
        String protocol = "SIP/2.0/" + afterVersion.substring(0, space);
        Parameters parameters = semicolon < 0 ? Parameters.NONE : Parameters.parse(value.substring(semicolon + 1));
        return HostPort.parse(afterVersion.substring(space).trim()).map(by -> new Via(protocol, by, parameters));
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
        return new Via(protocol, sentBy, parameters.with(parameter, written));
    }

    /** Whether sent-by names the host that the message came from. */
    public boolean names(InetAddress source) {
        return sentBy.address().filter(source::equals).isPresent();
    }

    /** Whether what {@link #receivedFrom} noted shows a NAT. A TCP client's source port differs even without one. */
    public boolean showsNat() {
        Optional<InetAddress> source = parameters.get("received").flatMap(IpLiteral::parse);
        long port = sentBy.portOr(Transport.UDP.defaultPort());
        boolean otherPort = protocol.equalsIgnoreCase("SIP/2.0/UDP")
                && parameters.number("rport").orElse(port) != port;
        return otherPort || (source.isPresent() && !names(source.get()));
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
        return new Via(protocol, sentBy, noted);
    }

    @Override
    public String toString() {
        return protocol + ' ' + sentBy + parameters;
    }

    /** The address that the next hop saw the request come from. */
    public Optional<InetSocketAddress> source() {
        long port = Math.min(parameters().number("rport").orElse(sentBy().portOr(5060)), 65_535);
        return IpLiteral.parse(parameters().get("received").orElse(sentBy().host()))
                .map(address -> new InetSocketAddress(address, (int) port));
    }
}
