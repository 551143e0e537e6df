package org.mayday.ra.records.type;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_VECTOR;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.Imei;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;

/** The caller's address and identities, asserted or only claimed, and the service that was called. */
public final class Caller implements Serializable {
    private static final long serialVersionUID = 1;
    /** Without a plus sign, a SIP user of 14 digits or more is an IMSI or an IMEI. A URI without a user names a host. */
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:tel:\\+?|sips?:(?=.*@)(?:\\+|%2B|(?![\\d-]{14,}@)))([\\d().-]+)(?:[;@].*)?");

    private static final Pattern ICID = Pattern.compile("(?i)icid-value\\s*=\\s*\"?([^\";,\\s]+)");

    public final String callId;
    public final String method;
    public final ServiceUrn service;
    public final String address;

    // As they came, by RecordText.joined: they are parsed by the thread that writes the record.
    private final String asserted;
    private final String preferred;
    private final String from;
    private final String contact;
    private final String chargingVector;

    Caller(Received<SipRequest> received, ServiceUrn service) {
        SipRequest request = received.message();
        this.service = service;
        callId = RecordText.clipped(request.callId());
        method = request.is("INVITE") ? "INVITE" : request.method();
        address = received.flow().toString();
        asserted = RecordText.joined(request.values(P_ASSERTED_IDENTITY));
        preferred = RecordText.joined(request.values(P_PREFERRED_IDENTITY));
        from = RecordText.joined(request.values(FROM));
        contact = RecordText.joined(request.values(CONTACT));
        chargingVector = RecordText.joined(request.values(P_CHARGING_VECTOR));
    }

    /** The URIs that the network vouches for. */
    public List<String> asserted() {
        return uris(asserted);
    }

    /** The URIs that only the handset claims. */
    public List<String> preferred() {
        return uris(preferred);
    }

    public List<String> from() {
        return uris(from);
    }

    /** The digits of each telephone number among the identities, the asserted ones first. */
    public List<String> numbers() {
        Set<String> numbers = new LinkedHashSet<>();
        for (List<String> uris : Arrays.asList(asserted(), preferred(), from())) {
            for (String uri : uris) {
                Matcher number = NUMBER.matcher(uri);
                if (number.matches()) {
                    numbers.add(RecordText.digits(number.group(1)));
                }
            }
        }
        return new ArrayList<>(numbers);
    }

    /** From the instance id, or from the equipment identity of a caller without one (TS 23.003 13.13). */
    public Optional<Imei> imei() {
        for (NameAddress each : addresses(contact)) {
            Optional<Imei> instance = each.parameters().get("+sip.instance").flatMap(Imei::fromUrn);
            if (instance.isPresent()) {
                return instance;
            }
        }
        return addresses(preferred).stream()
                .findFirst()
                .flatMap(NameAddress::sipUri)
                .map(SipUri::user)
                .filter(user -> user.contains("-"))
                .flatMap(Imei::parse);
    }

    public Optional<String> icid() {
        Matcher value = ICID.matcher(String.join(",", RecordText.split(chargingVector)));
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }

    private static List<NameAddress> addresses(String values) {
        return NameAddress.parseAll(RecordText.split(values));
    }

    private static List<String> uris(String values) {
        List<String> uris = new ArrayList<>(2);
        addresses(values).forEach(address -> uris.add(address.uri()));
        return uris;
    }
}
