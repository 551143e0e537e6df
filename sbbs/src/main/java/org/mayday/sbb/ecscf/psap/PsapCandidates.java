package org.mayday.sbb.ecscf.psap;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.TrunkLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Ringing;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Bindings;

/** TS 24.229 5.11.2 steps 6 and 8: the next hops by which one answering point is reached, and how each is addressed. */
final class PsapCandidates {
    private final PsapTarget target;
    private final SipRequest request;
    private final Dialog dialog;
    private final Topology topology;
    private final Store store;
    private final Optional<Psap> row;
    private final String uri;

    PsapCandidates(PsapTarget target, Call<SipRequest> call, Topology topology, Store store) {
        this.target = target;
        this.topology = topology;
        this.store = store;
        request = target.withAdditions(call.message());
        row = target.row(topology.snapshot());
        uri = row.map(Psap::uri).orElse(target.key());
        dialog = row.filter(Psap::takesPhoneForm).isPresent() ? call.dialog().with(Dialog.Trait.PHONE) : call.dialog();
    }

    /** They ring at the same time. */
    List<Candidate> all() {
        Snapshot snapshot = topology.snapshot();
        Optional<Trunk> trunk = row.flatMap(snapshot::trunkOf);
        Optional<HopRole> gateway = row.isPresent() ? row.get().gateway() : gatewayOfNamed();
        if (trunk.isPresent()) {
            return Collections.singletonList(towardsTarget(throughTrunk(trunk.get()), false));
        }
        if (gateway.isPresent()) {
            return throughGateways(gateway.get());
        }
        if (row.filter(snapshot::isRegisteredPhone).isPresent()) {
            return atRegisteredContacts();
        }
        return SipUri.parse(uri)
                .map(psap -> dialog.has(Dialog.Trait.PHONE)
                        ? new Candidate(uri, request.withUri(uri), Destination.of(psap), dialog)
                        : Candidate.via(uri, psap, request, dialog))
                .map(candidate -> Collections.singletonList(towardsTarget(candidate, false)))
                .orElse(Collections.emptyList());
    }

    private Optional<HopRole> gatewayOfNamed() {
        return NameAddress.of(uri).isTel() ? Optional.of(HopRole.BGCF) : Optional.empty();
    }

    private Candidate throughTrunk(Trunk trunk) {
        Dialog onTrunk = dialog.with(new TrunkLeg(trunk.name(), request.sequenceNumber()));
        return new Candidate(uri, request.withUri(trunk.addressOf(uri)), Destination.of(trunk.server()), onTrunk);
    }

    /** One gateway after the other. */
    private List<Candidate> throughGateways(HopRole role) {
        Optional<SipUri> sip = SipUri.parse(uri).filter(psap -> !dialog.has(Dialog.Trait.PHONE));
        SipRequest addressed =
                sip.isPresent() ? request.withTop(ROUTE, sip.get().asRoute()) : request.withUri(uri);
        List<Candidate> gateways = topology.candidates(role, addressed, dialog.with(Dialog.Trait.CHARGED_ONWARD));
        Candidate first = null;
        for (int i = gateways.size() - 1; i >= 0; i--) {
            Candidate gateway = towardsTarget(gateways.get(i), false);
            first = first == null ? gateway : gateway.orElse(first);
        }
        return first == null ? Collections.emptyList() : Collections.singletonList(first);
    }

    private List<Candidate> atRegisteredContacts() {
        List<Candidate> contacts = new ArrayList<>();
        for (Binding binding : new Bindings(store, System.currentTimeMillis()).normal(uri)) {
            binding.candidate(request.withUri(uri), dialog)
                    .ifPresent(contact -> contacts.add(towardsTarget(contact, !contacts.isEmpty())));
        }

        return contacts;
    }

    private Candidate towardsTarget(Candidate hop, boolean besideOthers) {
        int ringWait = row.flatMap(Psap::ringWaitMillis)
                .orElse(topology.snapshot().ecscf().ringWaitMillis());
        long answerMillis =
                TimeUnit.SECONDS.toMillis(row.flatMap(Psap::answerSeconds).orElse(0));
        return hop.towards(
                target.name(), target, new Ringing(besideOthers || target.isWithPrevious(), ringWait, answerMillis));
    }
}
