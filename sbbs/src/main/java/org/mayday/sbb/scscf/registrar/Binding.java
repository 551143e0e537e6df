package org.mayday.sbb.scscf.registrar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_CALLED_PARTY_ID;
import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mayday.ims.SizedOctets;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.records.ListRecords;

/** A contact that a private user identity has bound to an implicit registration set, with that set's profile. */
public final class Binding implements Serializable {
    static final String INSTANCE = "+sip.instance";

    private static final long serialVersionUID = 1L;

    private final String privateIdentity;
    private final String publicIdentity;
    private final NameAddress contact;
    private final List<String> path;
    private final String callId;
    private final long sequence;
    private final boolean flow;
    private final boolean byAka;
    private final long expiry;
    private final UserProfile profile;

    public Binding(Register register, NameAddress contact, boolean byAka, long expiry, UserProfile profile) {
        privateIdentity = register.privateIdentity();
        publicIdentity = register.publicIdentity();
        this.contact = contact.withParameters(
                contact.parameters().without("expires").without("pub-gruu").without("temp-gruu"));
        path = register.request().values(PATH);
        callId = register.request().callId();
        sequence = register.request().sequenceNumber();
        flow = register.isFlow(contact);
        this.byAka = byAka;
        this.expiry = expiry;
        this.profile = profile;
    }

    /** The same binding after the HSS has changed the profile. */
    public Binding(Binding earlier, UserProfile profile) {
        privateIdentity = earlier.privateIdentity;
        publicIdentity = earlier.publicIdentity;
        contact = earlier.contact;
        path = earlier.path;
        callId = earlier.callId;
        sequence = earlier.sequence;
        flow = earlier.flow;
        byAka = earlier.byAka;
        expiry = earlier.expiry;
        this.profile = profile;
    }

    public Binding(DataInput in) throws IOException {
        privateIdentity = in.readUTF();
        publicIdentity = in.readUTF();
        contact = NameAddress.parse(in.readUTF()).orElseThrow(() -> new IOException("a contact is damaged"));
        path = ListRecords.readTexts(in);
        callId = in.readUTF();
        sequence = in.readLong();
        flow = in.readBoolean();
        byAka = in.readBoolean();
        expiry = in.readLong();
        ChargingFunctions charging = new ChargingFunctions(ListRecords.readTexts(in), ListRecords.readTexts(in));
        byte[] document = SizedOctets.read(in);
        try {
            profile = new UserProfile(document, charging);
        } catch (UnreadableXmlException damaged) {
            throw new IOException("a profile is damaged", damaged);
        }
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(privateIdentity);
        out.writeUTF(publicIdentity);
        out.writeUTF(contact.toString());
        ListRecords.writeTexts(path, out);
        out.writeUTF(callId);
        out.writeLong(sequence);
        out.writeBoolean(flow);
        out.writeBoolean(byAka);
        out.writeLong(expiry);
        ListRecords.writeTexts(profile.charging().ccf(), out);
        ListRecords.writeTexts(profile.charging().ecf(), out);
        byte[] document = profile.document();
        SizedOctets.write(document, out);
    }

    public String privateIdentity() {
        return privateIdentity;
    }

    /** The identity that was registered explicitly. */
    public String publicIdentity() {
        return publicIdentity;
    }

    public NameAddress contact() {
        return contact;
    }

    Optional<String> instance() {
        return contact.parameters().get(INSTANCE).map(urn -> urn.replaceAll("^<|>$", ""));
    }

    public List<String> path() {
        return path;
    }

    public String callId() {
        return callId;
    }

    public long sequence() {
        return sequence;
    }

    public boolean isFlow() {
        return flow;
    }

    public boolean isByAka() {
        return byAka;
    }

    public boolean isEmergency() {
        return contact.isEmergencyContact();
    }

    public long expiry() {
        return expiry;
    }

    /** Rounded up, so that a live binding never shows 0. */
    public long secondsLeft(long now) {
        return Math.max(expiry - now + 999, 0) / 1000;
    }

    public UserProfile profile() {
        return profile;
    }

    public boolean covers(String identity) {
        return profile.identity(identity).isPresent();
    }

    /** TS 24.229 5.4.3.3: the request as it goes to this contact, along its Path. */
    public Optional<Candidate> candidate(SipRequest request, Dialog dialog) {
        SipRequest onward = request.withUri(contact.uri().split("[?]", 2)[0])
                .withAll(ROUTE, path)
                .with(P_CALLED_PARTY_ID, NameAddress.of(request.uri()));
        Optional<NameAddress> next = path.isEmpty() ? Optional.of(contact) : onward.address(ROUTE);
        return next.flatMap(NameAddress::sipUri)
                .map(hop -> new Candidate("the handset", onward, Destination.of(hop), dialog));
    }

    /** Whether a REGISTER's contact means this binding: a flow by its instance and reg-id, any other by its URI. */
    public boolean isNamedBy(NameAddress other) {
        if (flow && Register.asksForFlow(other)) {
            return Stream.of(INSTANCE, "reg-id")
                    .allMatch(name -> contact.parameters()
                            .get(name)
                            .equals(other.parameters().get(name)));
        }
        return addressOf(contact).equals(addressOf(other));
    }

    /** The same for as long as the binding is refreshed, and of no use to whoever reads it. */
    public String id() {
        String name = flow
                ? instance().orElse("") + contact.parameters().get("reg-id").orElse("")
                : addressOf(contact);
        return UUID.nameUUIDFromBytes((privateIdentity + '\n' + name).getBytes(UTF_8))
                .toString();
    }

    private static String addressOf(NameAddress contact) {
        return contact.sipUri()
                .map(uri -> uri.user()
                        + '@'
                        + uri.hostPort().toString().toLowerCase(Locale.ROOT)
                        + contact.isEmergencyContact())
                .orElse(contact.uri());
    }
}
