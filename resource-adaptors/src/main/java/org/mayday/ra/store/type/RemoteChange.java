package org.mayday.ra.store.type;

import javax.slee.resource.ActivityHandle;

/** Another node has stored a record of a watched kind. This is both the initial event and the activity that carries it. */
public final class RemoteChange implements ActivityHandle {
    private final String kind;
    private final String key;

    public RemoteChange(String kind, String key) {
        this.kind = kind;
        this.key = key;
    }

    /** The name of the {@link RecordKind}. */
    public String kind() {
        return kind;
    }

    public String key() {
        return key;
    }
}
