package org.mayday.sbb.ecscf.conveyance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.CALL_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Multipart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Privacy;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.Psap;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.ecscf.psap.PsapTarget;
import org.mayday.sbb.ecscf.psap.Regulation;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.steps.CallerNumber;

/** With {@code additionalData}: the blocks of RFC 7852 by value, and the call and incident identifiers of NENA i3. */
public final class AddAdditionalData implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        if (!call.get(PsapTarget.class)
                .row(topology.snapshot())
                .filter(Psap::additionalData)
                .isPresent()) {
            return Outcome.goOn(call);
        }
        Network network = topology.snapshot().network();
        SipRequest request = withIdentifier(call.message(), "CallId", call.dialog(), network);
        request = withIdentifier(request, "IncidentId", call.dialog(), network);
        if (call.has(Dialog.Trait.PHONE)) {
            return Outcome.goOn(call, request);
        }
        String id = Syntax.uniqueToken();
        for (Map.Entry<String, String> block :
                blocks(call, new DataBlocks(network, id)).entrySet()) {
            String name = "EmergencyCallData." + block.getKey();
            String contentId = block.getKey() + '.' + id + '@' + network.domain();
            request = Multipart.add(
                            request,
                            "application/" + name + "+xml",
                            contentId,
                            (Xml.DECLARATION + block.getValue()).getBytes(UTF_8))
                    .withLast(CALL_INFO, NameAddress.of("cid:" + contentId).with("purpose", name));
        }
        return Outcome.goOn(call, request);
    }

    /** The XML of each block, by its name. */
    private static Map<String, String> blocks(Call<SipRequest> call, DataBlocks data) {
        SipRequest request = call.message();
        Map<String, String> blocks = new LinkedHashMap<>();
        blocks.put("ProviderInfo", data.providerInfo());
        blocks.put("ServiceInfo", data.serviceInfo(KnownLocation.of(call).isFixed()));
        Regulation.imeiOf(request).ifPresent(imei -> blocks.put("DeviceInfo", data.deviceInfo(imei)));
        List<NameAddress> identities = request.addresses(P_ASSERTED_IDENTITY);
        if (!identities.isEmpty()) {
            String name = CallerNumber.of(request).orElse(identities.get(0).uri());
            blocks.put(
                    "SubscriberInfo",
                    data.subscriberInfo(name, identities, Privacy.isAsked(request, "id", "header", "user")));
        }
        return blocks;
    }

    /** One that a node before this one has given stands. One that a handset has made up does not. */
    private static SipRequest withIdentifier(SipRequest request, String kind, Dialog dialog, Network network) {
        String purpose = "emergency-" + kind;
        Predicate<String> isOfKind = value -> value.toLowerCase(Locale.ROOT).contains(purpose.toLowerCase(Locale.ROOT));
        if (dialog.owner() != Role.PCSCF && request.values(CALL_INFO).stream().anyMatch(isOfKind)) {
            return request;
        }
        String urn =
                "urn:emergency:uid:" + kind.toLowerCase(Locale.ROOT) + ':' + dialog.name() + ':' + network.domain();
        return request.withoutValues(CALL_INFO, isOfKind)
                .withLast(CALL_INFO, NameAddress.of(urn).with("purpose", purpose));
    }
}
