package org.mayday.sbb.scscf.registration;

import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Register;

/** The S-CSCF's answer to a REGISTER, why it gives it, and what follows from it. */
public final class Verdict implements Serializable, RegistrationStep {
    private static final long serialVersionUID = 1L;

    private final SipResponse response;
    private final String reason;
    private final List<Change> changes;
    private final boolean spendsVector;

    private Verdict(SipResponse response, String reason, List<Change> changes, boolean spendsVector) {
        this.response = response;
        this.reason = reason;
        this.changes = changes;
        this.spendsVector = spendsVector;
    }

    static Verdict refusal(SipResponse response, String reason) {
        return new Verdict(response.because(reason), reason, Collections.emptyList(), false);
    }

    static Verdict refusal(Register register, Status status, String reason) {
        return refusal(register.request().response(status), reason);
    }

    /** The sender is not told which check failed, nor whether the user exists. The log is. */
    static Verdict unauthenticated(Register register, String reason) {
        SipResponse response = register.request().response(Status.FORBIDDEN).because("authentication failed");
        return new Verdict(response, reason, Collections.emptyList(), false);
    }

    static Verdict challenge(Register register, Credentials challenge, AuthScheme scheme) {
        SipResponse response = register.request().response(Status.UNAUTHORIZED).with(WWW_AUTHENTICATE, challenge);
        return new Verdict(response, "challenged by " + scheme, Collections.emptyList(), scheme == AuthScheme.AKA);
    }

    static Verdict accepted(SipResponse response, String reason, List<Change> changes) {
        return new Verdict(response, reason, changes, false);
    }

    /** For an HSS that gave no success. */
    static Verdict of(Register register, HssAnswer answer) {
        switch (answer.result()) {
            case AWAY:
                return refusal(register, Status.SERVER_TIMEOUT, answer.cause());
            case FAILED:
                return refusal(register, Status.SERVER_INTERNAL_ERROR, answer.cause());
            case SUCCESS:
                return refusal(register, Status.SERVER_INTERNAL_ERROR, "the HSS did not send what it was asked for");
            default:
                return unauthenticated(register, answer.cause());
        }
    }

    SipResponse response() {
        return response;
    }

    String reason() {
        return reason;
    }

    List<Change> changes() {
        return changes;
    }

    /** Whether the response shows a sequence number, which must then never be used again. */
    boolean spendsVector() {
        return spendsVector;
    }

    @Override
    public void carryOut(Actions actions) {
        actions.conclude(this);
    }
}
