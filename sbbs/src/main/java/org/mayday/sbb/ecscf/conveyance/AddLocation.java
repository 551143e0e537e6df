package org.mayday.sbb.ecscf.conveyance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;

import java.util.Optional;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Multipart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Psap;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.ecscf.psap.PsapTarget;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** RFC 6442 4.1: as {@code psaps.location} says, names the caller's location in Geolocation, after any that the caller sent. */
public final class AddLocation implements Step<SipRequest> {
    private final LocationReferences references;

    public AddLocation(LocationReferences references) {
        this.references = references;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Snapshot snapshot = topology.snapshot();
        Psap.Location wanted =
                call.get(PsapTarget.class).row(snapshot).map(Psap::location).orElse(Psap.Location.AS_RECEIVED);
        String domain = snapshot.network().domain();
        SipRequest request = call.message();
        if (wanted.byValue() && !call.has(Dialog.Trait.PHONE)) {
            LocationObject document = PlaceDocument.ofPlace(KnownLocation.of(call), snapshot);
            String contentId = call.dialog().name() + '@' + domain;
            if (!document.isEmpty()) {
                request = Multipart.add(
                        request, PidfLo.MEDIA_TYPE, contentId, (Xml.DECLARATION + document.toXml()).getBytes(UTF_8));
                request = naming(request, "cid:" + contentId, domain);
            }
        }
        Optional<String> uri = wanted.byReference() ? references.open(call, snapshot) : Optional.empty();
        return Outcome.goOn(call, uri.isPresent() ? naming(request, uri.get(), domain) : request);
    }

    /** RFC 8787: {@code loc-src} says who has added it. */
    private static SipRequest naming(SipRequest request, String uri, String domain) {
        return request.withLast(GEOLOCATION, NameAddress.of(uri).with("loc-src", domain));
    }
}
