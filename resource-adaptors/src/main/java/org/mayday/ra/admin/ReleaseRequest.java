package org.mayday.ra.admin;

import javax.slee.resource.ActivityHandle;

/** An operator wants a call ended. It is both the event and the activity that carries it. */
public final class ReleaseRequest implements ActivityHandle {
    private final String dialog;

    ReleaseRequest(String dialog) {
        this.dialog = dialog;
    }

    /** The convergence name of the call's root SBB entity. */
    public String dialog() {
        return dialog;
    }
}
