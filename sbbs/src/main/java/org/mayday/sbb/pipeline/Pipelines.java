package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** A role's lists of steps, each built once. */
public final class Pipelines {
    final Pipeline<SipRequest> initialRequest;
    final Pipeline<SipRequest> branch;
    final Pipeline<SipRequest> repeatedRequest;
    final Pipeline<SipRequest> redirectedRequest;
    final Pipeline<String> cellReport;
    final Pipeline<SipRequest> requestInDialog;
    final Pipeline<SipResponse> response;
    final Pipeline<String> end;

    public Pipelines(RoleSteps role) {
        initialRequest = role.initialRequest();
        branch = role.branch();
        repeatedRequest = role.repeatedRequest();
        redirectedRequest = role.redirectedRequest();
        cellReport = role.cellReport();
        requestInDialog = role.requestInDialog();
        response = role.response();
        end = role.end();
    }
}
