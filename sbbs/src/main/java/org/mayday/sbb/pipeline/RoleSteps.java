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

    /** A request that a trunk has challenged, before it is sent again. The challenge is among its notes. */
    default Pipeline<SipRequest> challengedRequest() {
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
