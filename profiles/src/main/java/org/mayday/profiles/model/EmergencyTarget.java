package org.mayday.profiles.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.DialledNumber;

/** TS 24.229 5.2.10.1: an emergency service identifier in a Request-URI, as a URN or as a dialled number. */
public final class EmergencyTarget implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ServiceUrn service;
    private final boolean dialled;
    private final boolean redirected;

    private EmergencyTarget(ServiceUrn service, boolean dialled, boolean redirected) {
        this.service = service;
        this.dialled = dialled;
        this.redirected = redirected;
    }

    public static Optional<EmergencyTarget> of(String requestUri, Snapshot snapshot) {
        return of(requestUri, Collections.emptyList(), snapshot);
    }

    /** A number can mean something else in each of the networks that the caller may belong to. */
    public static Optional<EmergencyTarget> of(String requestUri, List<Plmn> networks, Snapshot snapshot) {
        Optional<ServiceUrn> urn = ServiceUrn.parse(requestUri);
        if (urn.isPresent()) {
            return urn.filter(each -> each.isEmergency() || each.isTest())
                    .map(each -> new EmergencyTarget(each, false, false));
        }
        return digitsOf(requestUri)
                .flatMap(digits ->
                        snapshot.emergencyNumber(digits.startsWith("+") ? digits.substring(1) : digits, networks))
                .map(row -> new EmergencyTarget(row.urn(), true, row.redirect()));
    }

    /** The number of a tel URI, or in the user part of a SIP URI, without its parameters and separators. */
    public static Optional<String> digitsOf(String uri) {
        return DialledNumber.digitsOf(uri);
    }

    public ServiceUrn service() {
        return service;
    }

    /** Whether the handset sent digits, and so may not know that this is an emergency call. */
    public boolean isDialled() {
        return dialled;
    }

    /** Whether the operator wants the handset to call the URN instead. */
    public boolean isRedirected() {
        return redirected;
    }
}
