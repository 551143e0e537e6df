package org.mayday.sbb.callback;

import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.dialog.TrunkLeg;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.steps.CallerNumber;

/** Stores the way back to a caller, under the number that the request shows and as the last caller of its trunk. */
public final class RememberCaller implements Step<SipRequest> {
    private final Store store;

    public RememberCaller(Store store) {
        this.store = store;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Snapshot snapshot = topology.snapshot();
        long kept = TimeUnit.MINUTES.toMillis(snapshot.pcscf().callbackMinutes());
        if (kept == 0 || !snapshot.hasPhonesOrTrunks() || !call.message().is("INVITE")) {
            return Outcome.goOn(call);
        }
        long now = System.currentTimeMillis();
        String number = CallerNumber.of(call.message()).orElse("");
        RecentCaller caller = new RecentCaller(call.received(), call.dialog(), number, now, now + kept);
        RecentCallers callers = new RecentCallers(store, snapshot);
        boolean stored = call.find(RecentCaller.class)
                .filter(earlier -> earlier.number.equals(number))
                .isPresent();
        if (!number.isEmpty() && !stored) {
            callers.add(caller);
        }
        call.dialog().trunk().filter(TrunkLeg::hasTrunk).ifPresent(leg -> callers.addToTrunk(leg.trunk(), caller));
        return Outcome.goOn(call.remembering(caller));
    }
}
