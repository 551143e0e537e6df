package org.mayday.ra.records.type;

import javax.slee.resource.ActivityHandle;

/** A call's entity is to let go of it. This is both the event and the activity that carries it. */
public final class ReleaseRequest implements ActivityHandle {
    /** Why, and so what the entity must do. */
    public enum Reason {
        /** The operator wants the call ended: release it towards both ends. */
        OPERATOR,
        /** The node holds too many calls: free the state and tell nobody. The call goes on by its tokens. */
        CALL_LIMIT,
        /** The node stops: refuse the call if it is still unanswered, and otherwise leave it alone. */
        SHUTDOWN
    }

    private final String dialog;
    private final Reason reason;

    public ReleaseRequest(String dialog, Reason reason) {
        this.dialog = dialog;
        this.reason = reason;
    }

    /** The convergence name of the call's root SBB entity. */
    public String dialog() {
        return dialog;
    }

    public Reason reason() {
        return reason;
    }
}
