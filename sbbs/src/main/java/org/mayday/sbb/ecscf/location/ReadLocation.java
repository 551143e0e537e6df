package org.mayday.sbb.ecscf.location;

import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Via;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.11.2 step 5: reads the request's access network information and location objects. */
public final class ReadLocation implements Step<SipRequest> {
    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        return Outcome.goOn(call.noting(new LocationReader(
                        call.message(), handsetOf(call), topology.snapshot().ecscf())
                .read()));
    }

    /** Behind another P-CSCF, the handset's address is in the last Via. */
    private static @Nullable InetAddress handsetOf(Call<SipRequest> call) {
        if (call.dialog().owner() == Role.PCSCF) {
            return call.received().source();
        }
        List<String> vias = call.message().values(VIA);
        return Via.parse(vias.get(vias.size() - 1))
                .flatMap(via -> IpLiteral.parse(
                        via.parameters().get("received").orElse(via.sentBy().host())))
                .orElse(null);
    }
}
