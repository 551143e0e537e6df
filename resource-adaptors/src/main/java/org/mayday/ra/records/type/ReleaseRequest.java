package org.mayday.ra.records.type;

import javax.slee.resource.ActivityHandle;

/** An operator wants a call ended, or another node has seen it end. It is both the event and the activity that carries it. */
public final class ReleaseRequest implements ActivityHandle {
    private final String dialog;
    private final boolean byOperator;

    public ReleaseRequest(String dialog, boolean byOperator) {
        this.byOperator = byOperator;
        this.dialog = dialog;
    }

    /** The convergence name of the call's root SBB entity. */
    public String dialog() {
        return dialog;
    }

    public boolean isByOperator() {
        return byOperator;
    }
}
