package org.mayday.sbb;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetSocketAddress;
import java.util.List;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Transport;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Topology;

/** Messages, flows and tables for the tests of the procedures. */
public final class CallSamples {
    public static final Signer SIGNER = new Signer(new byte[32]);
    public static final Listener PCSCF = listener(Role.PCSCF, 5060);
    public static final Listener ECSCF = listener(Role.ECSCF, 5062);
    public static final Flow HANDSET = flow(PCSCF, "198.51.100.7", 5070);
    public static final Snapshot TABLES = Snapshot.EMPTY
            .withCsv("network", "name,homePlmns,ioi\ndefault,001-01,lab.example")
            .withCsv(
                    "emergency-numbers",
                    "name,number,urn,action\na,112,urn:service:sos,accept\nb,140,urn:service:sos.mountain,redirect")
            .withCsv("psaps", "name,uri\nnorth,sip:192.0.2.11\nsouth,sip:192.0.2.12\nnational,sip:192.0.2.13")
            .withCsv("areas", "name,wkt\nsouthland,\"POLYGON ((10 47, 13 47, 13 49, 10 49, 10 47))\"")
            .withCsv(
                    "routes",
                    "name,match,value,psaps\ncell,ecgi,001-01-1,north\narea,area,southland,south\ncountry,civic,country=DE,south\nrest,default,,national");

    private CallSamples() {}

    private static Listener listener(Role role, int port) {
        InetSocketAddress bound =
                new InetSocketAddress(IpLiteral.parse("192.0.2.1").orElseThrow(), port);
        return new Listener(role, bound, HostPort.of(bound));
    }

    public static Flow flow(Listener listener, String address, int port) {
        return new Flow(
                Transport.UDP,
                listener,
                new InetSocketAddress(IpLiteral.parse(address).orElseThrow(), port));
    }

    public static Topology topology(Snapshot tables, String... down) {
        return new Topology(tables, List.of(PCSCF, ECSCF), List.of(down)::contains);
    }

    /** The tables with one column of a policy set. */
    public static Snapshot policy(String table, String column, String value) {
        return TABLES.withCsv(table, "name," + column + "\ndefault," + value);
    }

    /** A request from {@link #HANDSET}. */
    public static SipRequest request(String method, String uri) {
        return SipRequest.of(method, uri, "<sip:caller@lab.example>;tag=caller", "<" + uri + ">", "call-1", 1)
                .withTop(VIA, "SIP/2.0/UDP 198.51.100.7:5070;branch=z9hG4bK1")
                .with(CONTACT, "<sip:198.51.100.7:5070>;+sip.instance=\"<urn:gsma:imei:35209900-176148-0>\"");
    }

    public static SipRequest invite() {
        return request("INVITE", "urn:service:sos")
                .with(P_ACCESS_NETWORK_INFO, "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001");
    }

    public static Received<SipRequest> fromHandset(SipRequest request) {
        return new Received<>(request, HANDSET);
    }

    public static Dialog dialog() {
        return Dialog.begunBy(invite(), Role.PCSCF);
    }

    /** A user agent's response. */
    public static SipResponse answer(SipRequest request, Status status) {
        return request.response(status)
                .withAll(RECORD_ROUTE, request.values(RECORD_ROUTE))
                .with(CONTACT, "<sip:desk@192.0.2.99>");
    }
}
