package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** A role's lists of steps, each built once. */
public final class Pipelines {
    final Pipeline<SipRequest> initialRequest;
    final Pipeline<SipRequest> branch;
    final Pipeline<SipRequest> challengedRequest;
    final Pipeline<SipRequest> requestInDialog;
    final Pipeline<SipResponse> response;
    final Pipeline<String> end;

    public Pipelines(RoleSteps role) {
        initialRequest = role.initialRequest();
        branch = role.branch();
        challengedRequest = role.challengedRequest();
        requestInDialog = role.requestInDialog();
        response = role.response();
        end = role.end();
    }
}
