package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.sbb.dialog.Dialog;

/** One next hop to try, with the request as that hop is to get it. */
public final class Candidate implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final SipRequest request;
    private final Destination destination;
    private final Dialog dialog;
    private final Ringing ringing;
    private final @Nullable Serializable target;
    private final @Nullable Candidate alternative;

    public Candidate(String name, SipRequest request, Destination destination, Dialog dialog) {
        this(name, request, destination, dialog, Ringing.IN_TURN, null, null);
    }

    private Candidate(
            String name,
            SipRequest request,
            Destination destination,
            Dialog dialog,
            Ringing ringing,
            @Nullable Serializable target,
            @Nullable Candidate alternative) {
        this.name = name;
        this.request = request;
        this.destination = destination;
        this.dialog = dialog;
        this.ringing = ringing;
        this.target = target;
        this.alternative = alternative;
    }

    /** The hop as the topmost Route. */
    public static Candidate via(String name, SipUri hop, SipRequest request, Dialog dialog) {
        return new Candidate(name, request.withTop(ROUTE, hop.asRoute()), Destination.of(hop), dialog);
    }

    /** The first hop of a stored route set, if it has one. */
    public static Optional<Candidate> along(String name, List<String> routes, SipRequest request, Dialog dialog) {
        if (routes.isEmpty()) {
            return Optional.empty();
        }
        return NameAddress.parse(routes.get(0))
                .flatMap(NameAddress::sipUri)
                .map(first -> new Candidate(name, request.withAll(ROUTE, routes), Destination.of(first), dialog));
    }

    /** A hop on the way to a PSAP, named after that. The steps of its branch find the target among their notes. */
    public Candidate towards(String psap, Serializable given, Ringing how) {
        return new Candidate(psap, request, destination, dialog, how, given, alternative);
    }

    /** With another way to the same PSAP, which takes this one's place if it fails. */
    public Candidate orElse(Candidate other) {
        return new Candidate(name, request, destination, dialog, ringing, target, other);
    }

    public Candidate with(SipRequest otherRequest, Dialog otherDialog) {
        return new Candidate(name, otherRequest, destination, otherDialog, ringing, target, alternative);
    }

    Candidate at(Destination other) {
        return new Candidate(name, request, other, dialog, ringing, target, alternative);
    }

    public String name() {
        return name;
    }

    public SipRequest request() {
        return request;
    }

    public Destination destination() {
        return destination;
    }

    public Dialog dialog() {
        return dialog;
    }

    public Optional<Serializable> target() {
        return Optional.ofNullable(target);
    }

    Ringing ringing() {
        return ringing;
    }

    Optional<Candidate> alternative() {
        return Optional.ofNullable(alternative);
    }
}
