package org.mayday.sbb.scscf.registrar;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_VISITED_NETWORK_ID;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.rows.Network;
import org.mayday.sbb.proxy.Topology;

/** A REGISTER as it comes from a P-CSCF, read for what the S-CSCF asks of it. */
public final class Register implements Serializable {
    public static final int LONGEST_STORED = 8192;

    private static final long serialVersionUID = 1L;

    /** RFC 3261 10.2.1.1. */
    private static final long DEFAULT_SECONDS = 3600;

    private final Received<SipRequest> received;
    private final boolean fromOwnPcscf;
    // Every step asks for these.
    private final String publicIdentity;
    private final @Nullable Credentials credentials;
    private final List<NameAddress> contacts;

    public Register(Received<SipRequest> received, Topology topology) {
        this.received = received;
        this.fromOwnPcscf = topology.isOwn(HostPort.of(received.flow().remote()));
        publicIdentity = publicIdentityOf(received.message());
        credentials = credentialsOf(received.message()).orElse(null);
        contacts = contactsOf(received.message());
    }

    public Received<SipRequest> received() {
        return received;
    }

    public SipRequest request() {
        return received.message();
    }

    public boolean isFromOwnPcscf() {
        return fromOwnPcscf;
    }

    /** The identity in To, without what does not tell identities apart; empty if To cannot be read. */
    public String publicIdentity() {
        return publicIdentity;
    }

    private static String publicIdentityOf(SipRequest request) {
        return request.address(TO)
                .map(to -> to.uri().split("[?]", 2)[0])
                .map(Register::bare)
                .orElse("");
    }

    private static String bare(String uri) {
        return SipUri.parse(uri)
                .map(sip -> SipUri.of(sip.user(), new HostPort(sip.hostPort().host(), HostPort.NO_PORT))
                        .toString())
                .orElse(uri);
    }

    /** The username in Authorization, or else derived from the public identity (5.4.1.1 case 3). */
    public String privateIdentity() {
        String derived = publicIdentity().substring(publicIdentity().indexOf(':') + 1);
        return credential("username").orElse(derived);
    }

    /** The digest credentials. A bearer token is none. */
    public Optional<Credentials> credentials() {
        return Optional.ofNullable(credentials);
    }

    private static Optional<Credentials> credentialsOf(SipRequest request) {
        return request.lines(AUTHORIZATION).stream()
                .filter(line -> line.regionMatches(true, 0, "Digest", 0, 6))
                .findFirst()
                .map(Credentials::parse);
    }

    public Optional<String> credential(String name) {
        return credentials().flatMap(given -> given.get(name));
    }

    /** An emergency registration concerns its one contact, whatever else the request lists (5.4.8.2 step 1). */
    public List<NameAddress> contacts() {
        return contacts;
    }

    private static List<NameAddress> contactsOf(SipRequest request) {
        List<NameAddress> all = Collections.unmodifiableList(request.addresses(CONTACT));
        return all.stream()
                .filter(NameAddress::isEmergencyContact)
                .findFirst()
                .map(Collections::singletonList)
                .orElse(all);
    }

    public boolean isEmergency() {
        return contacts().stream().anyMatch(NameAddress::isEmergencyContact);
    }

    public boolean removesAll() {
        return request().lists(CONTACT, "*");
    }

    /** Whether it asks for a binding, and does not only remove or list them. */
    public boolean binds() {
        return contacts().stream().anyMatch(contact -> secondsOf(contact) > 0);
    }

    public long secondsOf(NameAddress contact) {
        return contact.parameters()
                .number("expires")
                .orElse(request().number(EXPIRES).orElse(DEFAULT_SECONDS));
    }

    public boolean supports(String optionTag) {
        return request().lists(SUPPORTED, optionTag) || request().lists(REQUIRE, optionTag);
    }

    /** RFC 5626 6: the P-CSCF, whose value is the last in Path, keeps the handset's flow. */
    public boolean firstHopKeepsFlows() {
        return pcscfUri().filter(uri -> uri.parameters().has("ob")).isPresent();
    }

    /** Whether the contact is one of several flows of a handset. */
    public boolean isFlow(NameAddress contact) {
        return asksForFlow(contact) && firstHopKeepsFlows();
    }

    public static boolean asksForFlow(NameAddress contact) {
        return contact.parameters().has("reg-id") && contact.parameters().has(Binding.INSTANCE);
    }

    public Optional<SipUri> pcscfUri() {
        List<NameAddress> path = request().addresses(PATH);
        return path.isEmpty() ? Optional.empty() : path.get(path.size() - 1).sipUri();
    }

    /** 5.4.1.2.2F d): a P-CSCF that names no visited network is taken to be at home. */
    public boolean isFromHomeNetwork(Network network) {
        return visitedNetworks()
                .allMatch(
                        id -> id.equalsIgnoreCase(network.visitedNetworkId()) || id.equalsIgnoreCase(network.domain()));
    }

    public Stream<String> visitedNetworks() {
        return request().values(P_VISITED_NETWORK_ID).stream()
                .flatMap(value -> Syntax.split(value, ';').stream().limit(1))
                .map(Syntax::unquote);
    }

    /** What the network, and not the handset, says of the access. */
    public Optional<AccessNetworkInfo> providedAccess() {
        return request().values(P_ACCESS_NETWORK_INFO).stream()
                .map(value -> AccessNetworkInfo.parse(Syntax.toText(value)))
                .filter(info -> info.filter(AccessNetworkInfo::networkProvided).isPresent())
                .findFirst()
                .flatMap(info -> info);
    }
}
