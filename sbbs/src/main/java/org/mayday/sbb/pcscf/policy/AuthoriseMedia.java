package org.mayday.sbb.pcscf.policy;

import org.mayday.ims.sip.SipMessage;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/**
 * TS 29.214 4.4.1, 4.4.2: keeps the PCRF told of the call's media. It sees each SDP as the handset does, so behind a
 * media relay the bearer is for the relay's addresses.
 *
 * @param <M> request or response
 */
public final class AuthoriseMedia<M extends SipMessage<M>> implements Step<M> {
    private final PolicySession pcrf;

    public AuthoriseMedia(PolicySession pcrf) {
        this.pcrf = pcrf;
    }

    @Override
    public Outcome<M> apply(Call<M> call, Topology topology) {
        if (call.message().hasBody() || call.message().is("INVITE")) {
            pcrf.observe(call.message(), call.comesFromHandset());
        }
        return Outcome.goOn(call);
    }
}
