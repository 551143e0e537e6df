package org.mayday.container.profile;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.mayday.container.routing.ActivityContext;
import org.mayday.container.routing.EventType;
import org.mayday.container.routing.RoutedEvent;

/** A table's activity. A large commit is announced a slice at a time, so that other events pass between. */
final class TableEvents {
    private static final int SLICE = 32;

    final ActivityContext context;
    private final MemoryProfileTable table;
    private final ProfileTables tables;
    /** Only the router's thread uses it. */
    private final Queue<Iterator<StoredProfileChange>> commits = new ArrayDeque<>();

    TableEvents(MemoryProfileTable table, ProfileTables tables) {
        this.table = table;
        this.tables = tables;
        context = new ActivityContext(tables.router, () -> table);
    }

    void announce(List<StoredProfileChange> changes) {
        if (!table.spec.firesEvents) {
            return;
        }
        tables.router.execute(() -> {
            commits.add(changes.iterator());
            if (commits.size() == 1) {
                deliverSlice();
            }
        });
    }

    private void deliverSlice() {
        Iterator<StoredProfileChange> changes = commits.element();
        for (int i = 0; i < SLICE && changes.hasNext(); i++) {
            deliver(changes.next());
        }
        if (!changes.hasNext()) {
            commits.remove();
        }
        if (!commits.isEmpty()) {
            tables.router.execute(this::deliverSlice);
        }
    }

    private void deliver(StoredProfileChange change) {
        EventType type = change.before == null ? tables.added : change.after == null ? tables.removed : tables.updated;
        if (context.isHeard(type)) {
            ProfileEvent event = ProfileEvent.of(table, change);
            context.deliverNow(new RoutedEvent(type, event, event.getProfileAddress(), null, null));
        }
    }
}
