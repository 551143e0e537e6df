package org.mayday.ops.lab.handset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.media.G711;
import org.mayday.ops.lab.media.Voice;

/** What a handset answers to the requests that reach it (TS 24.229 5.1.4, 5.1.6.8.2). */
final class Answering {
    private final CallPlan plan;
    private final Voice voice;
    private final Supplier<NameAddress> contact;
    private final Set<String> calls = ConcurrentHashMap.newKeySet();

    Answering(CallPlan plan, Voice voice, Supplier<NameAddress> contact) {
        this.plan = plan;
        this.voice = voice;
        this.contact = contact;
    }

    /** From now on requests of that call are the handset's own. */
    void joins(String callId) {
        calls.add(callId);
    }

    SipResponse responseTo(SipRequest request) {
        List<String> access = request.is("CANCEL")
                ? List.of()
                : plan.location().accessNetwork().stream().toList();
        return decide(request).withAll(P_ACCESS_NETWORK_INFO, access);
    }

    private SipResponse decide(SipRequest request) {
        if (request.isInDialog() && calls.contains(request.callId())) {
            boolean refresh = request.is("INVITE") || request.is("UPDATE");
            boolean known = request.is("BYE") || request.is("OPTIONS") || request.is("INFO");
            return refresh ? accept(request) : request.response(known ? Status.OK : Status.NOT_IMPLEMENTED);
        }
        if (request.isInDialog() || request.is("CANCEL") || request.is("BYE")) {
            return request.response(Status.DOES_NOT_EXIST);
        }
        if (request.is("INVITE") && !plan.extras().callbackWait().isZero()) {
            joins(request.callId());
            return accept(request).withLinesOf(request, RECORD_ROUTE);
        }
        return request.response(request.is("INVITE") ? Status.BUSY_HERE : Status.FORBIDDEN);
    }

    /** An INVITE without an offer gets one; an UPDATE without one only refreshes the session. */
    private SipResponse accept(SipRequest request) {
        SipResponse accepted = request.response(Status.OK).with(CONTACT, contact.get());
        Optional<String> offer = BodyPart.sdpOf(request);
        offer.ifPresent(sdp -> plan.sound().ifPresent(sound -> voice.play(sound, sdp)));
        G711[] laws =
                offer.flatMap(G711::firstIn).map(law -> new G711[] {law}).orElse(new G711[] {G711.PCMA, G711.PCMU});
        return offer.isEmpty() && request.is("UPDATE")
                ? accepted
                : accepted.withBody("application/sdp", voice.describe(laws).getBytes(UTF_8));
    }
}
