package org.mayday.ops.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.PROXY_REQUIRE;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Via;

/** A scripted handset: it builds the requests of TS 24.229 5.1.6 and sends them to its P-CSCF. */
public final class LabHandset extends SipPeer {
    public static final NameAddress ANONYMOUS =
            NameAddress.of("sip:anonymous@anonymous.invalid").withDisplayName("Anonymous");

    private final InetSocketAddress pcscf;
    private final Sim sim;
    private final String registrationCallId = Syntax.uniqueToken();
    private long registrations;

    public LabHandset(InetAddress address, InetSocketAddress pcscf, Sim sim) {
        this(new InetSocketAddress(address, 0), pcscf, sim);
    }

    public LabHandset(InetSocketAddress address, InetSocketAddress pcscf, Sim sim) {
        super(address);
        this.pcscf = pcscf;
        this.sim = sim;
    }

    /** The P-Access-Network-Info of an LTE cell in tracking area 1 of the test network 001-01. */
    public static String inCell(int eci) {
        return String.format(Locale.ROOT, "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=001010001%07X", eci);
    }

    public Sim sim() {
        return sim;
    }

    @Override
    protected Via via() {
        return super.via().with("keep", "");
    }

    @Override
    public NameAddress contact() {
        return super.contact()
                .with("+sip.instance", Syntax.quote("<" + sim.imei().urn() + ">"));
    }

    /** An anonymous INVITE from an LTE cell. */
    public SipRequest invite(String uri, int cell) {
        return SipRequest.initial("INVITE", uri, ANONYMOUS, NameAddress.of(uri))
                .with(ROUTE, SipUri.of("", HostPort.of(pcscf)).asRoute())
                .with(CONTACT, contact())
                .with(P_ACCESS_NETWORK_INFO, inCell(cell))
                .withBody("application/sdp", SDP.getBytes(UTF_8));
    }

    /** A REGISTER without Authorization, as for GIBA. */
    public SipRequest register(boolean emergency) {
        NameAddress identity = NameAddress.of(sim.temporaryIdentity());
        NameAddress contact = emergency ? contact().withUri(contact().uri() + ";sos") : contact();
        String callId = registrationCallId + (emergency ? "-sos" : "");
        NameAddress from = identity.with("tag", Syntax.uniqueToken());
        return SipRequest.of("REGISTER", "sip:" + sim.home().homeDomain(), from, identity, callId, ++registrations)
                .with(CONTACT, contact)
                .with(EXPIRES, 3600)
                .with(SUPPORTED, "path");
    }

    /** The first REGISTER of a VoLTE handset, which asks for IMS AKA with IPsec. */
    public SipRequest registerWithIpsec(boolean emergency) {
        return register(emergency)
                .with(AUTHORIZATION, emptyCredentials())
                .with(REQUIRE, "sec-agree")
                .with(PROXY_REQUIRE, "sec-agree")
                .with(SECURITY_CLIENT, "ipsec-3gpp;alg=hmac-sha-1-96;spi-c=1001;spi-s=1002;port-c=6401;port-s=6400");
    }

    /** What a handset sends before it has been challenged. */
    public Credentials emptyCredentials() {
        return Credentials.unchallenged(sim.privateIdentity(), sim.home().homeDomain());
    }

    public SipRequest send(SipRequest request) {
        return send(request, pcscf);
    }
}
