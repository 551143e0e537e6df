package org.mayday.sbb.scscf.registrar;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.records.ListRecords;

/** The subscriptions to each public user identity's registration state. */
public final class Watchers {
    private static final int MOST = 32;
    private static final ListRecords<Watcher> KIND = new ListRecords<>(
            "scscf-watchers",
            Watcher::writeTo,
            Watcher::new,
            Watcher::expiry,
            Watcher::callId,
            Comparator.comparingLong(Watcher::notified));

    private final Store store;
    private final long now;

    Watchers(Store store, long now) {
        this.store = store;
        this.now = now;
    }

    public boolean exist(String identity) {
        return !KIND.get(store, PublicIdentity.canonical(identity), now).isEmpty();
    }

    /** Edits them atomically. Those that have expired then go, and the oldest if there are too many. */
    public void change(String identity, Consumer<List<Watcher>> edit) {
        KIND.change(store, PublicIdentity.canonical(identity), now, watchers -> {
            edit.accept(watchers);
            watchers.removeIf(watcher -> watcher.expiry() <= now);
            watchers.subList(0, Math.max(watchers.size() - MOST, 0)).clear();
        });
    }
}
