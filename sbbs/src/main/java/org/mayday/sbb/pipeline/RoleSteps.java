package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** All that a role does to the messages of a call. */
public interface RoleSteps {
    /** A request outside any dialog. Some step must answer or forward it. */
    Pipeline<SipRequest> initialRequest();

    /** That request as one PSAP is to get it, when its turn has come. */
    default Pipeline<SipRequest> branch() {
        return Pipeline.of();
    }

    /** A request that a trunk has challenged, or a PSAP has answered 422 or 424, before it is sent again. That response is among its notes. */
    default Pipeline<SipRequest> repeatedRequest() {
        return Pipeline.of();
    }

    /** The initial request after a PSAP's 3xx, which is among its notes. A step forwards it to further candidates. */
    default Pipeline<SipRequest> redirectedRequest() {
        return Pipeline.of();
    }

    /** The core reports the caller's cell during the call. The message is a value of P-Access-Network-Info. */
    default Pipeline<String> cellReport() {
        return Pipeline.of();
    }

    /** A request inside a dialog, also one that the node itself sends. */
    default Pipeline<SipRequest> requestInDialog() {
        return Pipeline.of();
    }

    /** Any response. One to the initial request has its {@link Report} among its notes. */
    Pipeline<SipResponse> response();

    /** The call is over, or its initial request has failed. The message is the cause. */
    default Pipeline<String> end() {
        return Pipeline.of();
    }
}
