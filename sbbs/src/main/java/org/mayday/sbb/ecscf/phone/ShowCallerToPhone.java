package org.mayday.sbb.ecscf.phone;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.HISTORY_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CALLED_PARTY_ID;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Trunk;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.ecscf.psap.PsapTarget;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.steps.CallerNumber;

/** Gives a phone or trunk a From that a display can show, a To that names it, and the service URN in History-Info. */
public final class ShowCallerToPhone implements Step<SipRequest> {
    private static final String ANONYMOUS = "sip:anonymous@anonymous.invalid";
    private static final Pattern INDEX = Pattern.compile("\\d{1,4}(?:\\.\\d{1,4}){0,30}");

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Snapshot snapshot = topology.snapshot();
        SipRequest request = call.message();
        ServiceUrn service = call.get(ServiceUrn.class);
        Optional<Trunk> trunk = call.dialog().trunk().flatMap(leg -> snapshot.trunk(leg.trunk()));
        String domain = trunk.map(Trunk::domain).orElse(snapshot.network().domain());
        Optional<String> number =
                trunk.flatMap(Trunk::callerId).map(Optional::of).orElseGet(() -> CallerNumber.of(request));
        NameAddress caller = NameAddress.of(number.map(digits -> "sip:" + digits + '@' + domain + ";user=phone")
                        .orElse(ANONYMOUS))
                .withDisplayName(displayName(call, service));
        // A registered phone's Request-URI is its contact.
        NameAddress called = request.address(P_CALLED_PARTY_ID).orElse(NameAddress.of(request.uri()));
        SipRequest shown = withHistory(
                        request, service, called, call.get(PsapTarget.class).position())
                .with(FROM, caller.with("tag", request.tag(FROM)))
                .with(TO, called)
                .without(P_PREFERRED_IDENTITY);
        // Most phones show the asserted identity in place of From.
        return Outcome.goOn(
                call,
                number.isPresent() ? shown.with(P_ASSERTED_IDENTITY, caller) : shown.without(P_ASSERTED_IDENTITY));
    }

    private static String displayName(Call<SipRequest> call, ServiceUrn service) {
        Optional<String> label = call.has(Dialog.Trait.PRIVATE)
                ? Optional.empty()
                : KnownLocation.of(call).label();
        return (service.isTest() ? "Test " : "Emergency ")
                + service.rxName()
                + label.map(text -> ": " + text).orElse("");
    }

    /** RFC 7044 9, 10.3: after the entries that came, the URN, and the target that it is mapped to. */
    private static SipRequest withHistory(SipRequest request, ServiceUrn service, NameAddress called, int position) {
        List<NameAddress> earlier = request.addresses(HISTORY_INFO);
        String index = earlier.stream()
                .map(entry -> entry.parameters().get("index").orElse(""))
                .filter(text -> INDEX.matcher(text).matches())
                .reduce((first, second) -> second)
                .map(last -> last + ".1")
                .orElse("1");
        NameAddress urn = NameAddress.of(service.toString()).with("index", index);
        NameAddress target = called.with("index", index + '.' + position).with("mp", index);
        return request.withLast(HISTORY_INFO, urn + ", " + target);
    }
}
