package org.mayday.sbb.pcscf.handset;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Imsi;
import org.mayday.ims.SizedOctets;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.sbb.Charging;

/** TS 24.229 5.2.2.1: what the P-CSCF keeps of one registration. Most of it is the headers of the 200. */
public final class Registration {
    private static final HeaderName[] KEPT = {
        PATH, CONTACT, SERVICE_ROUTE, P_ASSOCIATED_URI, P_CHARGING_FUNCTION_ADDRESSES, P_CHARGING_VECTOR, REQUIRE
    };

    private final boolean emergency;
    /** The REGISTER, cut down to its identities and its media security offer, with the kept headers of the 200. */
    private final SipRequest record;

    private final String privateIdentity;
    private final Destination flow;
    private final long expiry;
    private final Subscription subscription;

    private Registration(
            boolean emergency,
            SipRequest record,
            String privateIdentity,
            Destination flow,
            long expiry,
            Subscription subscription) {
        this.emergency = emergency;
        this.record = record;
        this.privateIdentity = privateIdentity;
        this.flow = flow;
        this.expiry = expiry;
        this.subscription = subscription;
    }

    /** {@code contact} is the handset's own among those of the 200. */
    public static Registration of(HandsetRegister register, SipResponse accepted, NameAddress contact, long expiry) {
        SipRequest request = register.request();
        SipRequest record = SipRequest.of("REGISTER", request.uri(), register.to(), register.to(), request.callId(), 1)
                .withTop(VIA, request.via())
                .withAll(SECURITY_CLIENT, register.mediaSecurity());
        for (HeaderName name : KEPT) {
            record = record.withAll(name, accepted.lines(name));
        }
        record = record.with(CONTACT, contact);
        if (record.addresses(P_ASSOCIATED_URI).isEmpty()) {
            record = record.with(P_ASSOCIATED_URI, register.to());
        }
        boolean emergency = contact.isEmergencyContact();
        return new Registration(
                emergency, record, register.privateIdentity(), register.flow(), expiry, Subscription.NONE);
    }

    public boolean isEmergency() {
        return emergency;
    }

    /** The identity that was registered, which need not be among the associated ones. */
    public String addressOfRecord() {
        return record.address(TO).map(NameAddress::uri).orElse("");
    }

    /** The empty string if the handset sent no Authorization. */
    public String privateIdentity() {
        return privateIdentity;
    }

    /** The IMSI, if the handset registered with an identity that is derived from it (TS 23.003 13.3, 13.4B). */
    public Optional<Imsi> imsi() {
        String user = SipUri.parse(addressOfRecord()).map(SipUri::user).orElse("");
        return Imsi.parse(privateIdentity.isEmpty() ? user : privateIdentity.split("@", 2)[0]);
    }

    /** The Request-URI of the REGISTER, which names the home network. */
    public String registrar() {
        return record.uri();
    }

    public Destination flow() {
        return flow;
    }

    public Optional<NameAddress> contact() {
        return record.address(CONTACT);
    }

    public long expiry() {
        return expiry;
    }

    public PublicIdentities identities() {
        return new PublicIdentities(record.addresses(P_ASSOCIATED_URI));
    }

    public List<String> serviceRoute() {
        return record.values(SERVICE_ROUTE);
    }

    public List<String> chargingFunctionAddresses() {
        return record.lines(P_CHARGING_FUNCTION_ADDRESSES);
    }

    /** The type 1 IOI of the home network. */
    public Optional<String> termIoi() {
        return Charging.vectorOf(record).get(Charging.TERM_IOI);
    }

    /** Whether the registrar took the flow as RFC 5626 has it. */
    public boolean isOutbound() {
        return record.lists(REQUIRE, "outbound");
    }

    /** The media plane mechanisms that the handset offered (5.2.2.1 step 4A). */
    public List<String> mediaSecurity() {
        return record.values(SECURITY_CLIENT);
    }

    public Subscription subscription() {
        return subscription;
    }

    public Registration with(Subscription other) {
        return new Registration(emergency, record, privateIdentity, flow, expiry, other);
    }

    public Registration with(PublicIdentities identities) {
        SipRequest changed = record.withAll(P_ASSOCIATED_URI, identities.all());
        return new Registration(emergency, changed, privateIdentity, flow, expiry, subscription);
    }

    public Registration until(long otherExpiry) {
        return new Registration(emergency, record, privateIdentity, flow, otherExpiry, subscription);
    }

    public void writeTo(DataOutput out) throws IOException {
        byte[] text = record.toBytes();
        out.writeBoolean(emergency);
        SizedOctets.write(text, out);
        out.writeUTF(privateIdentity);
        flow.writeTo(out);
        out.writeLong(expiry);
        out.writeUTF(subscription.callId());
        out.writeLong(subscription.expiry());
    }

    public static Registration readFrom(DataInput in) throws IOException {
        boolean emergency = in.readBoolean();
        byte[] text = SizedOctets.read(in);
        try {
            SipRequest record = (SipRequest) SipParser.datagram(text, text.length);
            String privateIdentity = in.readUTF();
            Destination flow = Destination.readFrom(in);
            long expiry = in.readLong();
            return new Registration(
                    emergency, record, privateIdentity, flow, expiry, new Subscription(in.readUTF(), in.readLong()));
        } catch (MalformedSipException e) {
            throw new IOException(e);
        }
    }
}
