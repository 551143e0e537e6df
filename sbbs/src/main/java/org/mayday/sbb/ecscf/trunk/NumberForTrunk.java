package org.mayday.sbb.ecscf.trunk;

import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.PROXY_AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.RACK;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.dialog.TrunkLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** Gives a request inside a dialog the sequence numbers that its trunk knows. Responses get the sender's back. */
public final class NumberForTrunk implements Step<SipRequest> {
    private static final Pattern RACK_VALUE = Pattern.compile("(\\d{1,10})\\s+(\\d{1,10})\\s+(\\S+)");

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        if (!call.dialog().trunk().isPresent()) {
            return Outcome.goOn(call);
        }
        TrunkLeg leg = call.dialog().trunk().get();
        // Credentials of the handset's are not for the trunk.
        SipRequest request = call.message().without(AUTHORIZATION, PROXY_AUTHORIZATION);
        long sequence = leg.sequenceFor(request.sequenceNumber());
        Optional<AuthorisedInvite> acknowledged = request.is("ACK") ? invite(call, sequence, leg) : Optional.empty();
        if (acknowledged.isPresent()) {
            sequence = acknowledged.get().sequence();
            request = acknowledged.get().withCredentials(request);
        }
        Matcher rack = RACK_VALUE.matcher(request.header(RACK).orElse(""));
        if (rack.matches()) {
            long named = leg.sequenceFor(Long.parseLong(rack.group(2)));
            long sent = invite(call, named, leg).map(AuthorisedInvite::sequence).orElse(named);
            request = request.with(RACK, rack.group(1) + ' ' + sent + ' ' + rack.group(3));
        }
        return Outcome.goOn(call, request.with(CSEQ, sequence + " " + request.method()));
    }

    private static Optional<AuthorisedInvite> invite(Call<SipRequest> call, long number, TrunkLeg leg) {
        return call.find(AuthorisedInvite.class).filter(invite -> invite.isNumbered(number, leg));
    }
}
