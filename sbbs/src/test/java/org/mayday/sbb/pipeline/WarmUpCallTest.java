package org.mayday.sbb.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.SimulatedCall;

class WarmUpCallTest {
    @Test
    void itFollowsItsOwnTablesAndAsksNoPcrf() {
        SimulatedCall call = new SimulatedCall(CallSamples.TABLES);
        call.hasPcrf = true;
        call.warmUpTables = Snapshot.EMPTY
                .withCsv("network", "name,homePlmns\ndefault,001-01")
                .withCsv("next-hops", "name,role,uri\nwarm-up,ecscf,sip:192.0.2.77")
                .withCsv("psaps", "name,uri\nwarm-up,sip:192.0.2.77")
                .withCsv("routes", "name,match,psaps\nall,default,warm-up");

        call.dial(CallSamples.invite());

        assertThat(call.last("INVITE").toString()).contains("192.0.2.77").doesNotContain("192.0.2.11");
        assertThat(call.faults).isEmpty();
    }
}
