package org.mayday.sbb.ecscf.psap;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.proxy.Topology;

/** RFC 3261 16.5: the Contacts of a PSAP's 3xx are tried before the next PSAP, three deep and each once. */
public final class FollowRedirection implements Step<SipRequest> {
    private static final int DEEPEST = 3;
    private static final int MOST_TARGETS = 32;

    private final Store store;

    public FollowRedirection(Store store) {
        this.store = store;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        PsapTarget origin = call.get(PsapTarget.class);
        List<PsapTarget> known = new ArrayList<>(
                call.find(Followed.class).map(followed -> followed.targets).orElse(Collections.emptyList()));
        List<PsapTarget> order = PsapTarget.answeringFirst(EmergencyCall.targetsOf(call), topology);
        known.addAll(order.subList(0, order.indexOf(origin) + 1));
        known.add(origin);
        List<Candidate> candidates = new ArrayList<>();
        for (NameAddress contact : RedirectContacts.of(call.get(SipResponse.class))) {
            PsapTarget target = origin.redirectedTo(PsapTarget.named(contact.uri(), null, topology.snapshot()));
            if (target.depth() <= DEEPEST && !known.contains(target) && new HashSet<>(known).size() < MOST_TARGETS) {
                known.add(target);
                candidates.addAll(new PsapCandidates(target, call, topology, store).all());
            }
        }
        return candidates.isEmpty()
                ? Outcome.answer(call, call.get(SipResponse.class), "its redirection leads nowhere new")
                : Outcome.forward(call.remembering(new Followed(known)), Search.among(candidates, Failover.NONE));
    }

    /** Those that have been tried, or are about to be. */
    private static final class Followed implements Serializable {
        private static final long serialVersionUID = 1L;

        final List<PsapTarget> targets;

        Followed(List<PsapTarget> targets) {
            this.targets = targets;
        }
    }
}
