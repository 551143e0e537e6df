package org.mayday.ra.sip.stack;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javax.slee.resource.ActivityHandle;
import org.jspecify.annotations.Nullable;
import org.mobicents.slee.resource.sip11.wrappers.TransactionWrapper;
import org.mobicents.slee.resource.sip11.wrappers.Wrapper;

/** The transactions that are activities, with the memory they hold. Restcomm's adaptor cannot list them. */
public final class LiveTransactions {
    /** With its SBB entities. */
    private static final int OCTETS_EACH = 6000;
    /** The request is held as it came, and as it went on, and in pieces. */
    private static final int COPIES = 3;

    private final Map<ActivityHandle, Entry> entries = new ConcurrentHashMap<>();
    private final AtomicLong octets = new AtomicLong();

    public void add(Wrapper activity) {
        StackRequest request = (StackRequest) ((TransactionWrapper) activity).getRequest();
        Entry entry =
                new Entry(activity, OCTETS_EACH + COPIES * request.message().length());
        octets.addAndGet(entry.octets);
        release(entries.put(activity.getActivityHandle(), entry));
    }

    public void remove(ActivityHandle handle) {
        release(entries.remove(handle));
    }

    /** An estimate. */
    public long octets() {
        return octets.get();
    }

    public void forEach(Consumer<Wrapper> action) {
        entries.values().forEach(entry -> action.accept(entry.activity));
    }

    private void release(@Nullable Entry entry) {
        if (entry != null) {
            octets.addAndGet(-entry.octets);
        }
    }

    private static final class Entry {
        private final Wrapper activity;
        private final int octets;

        Entry(Wrapper activity, int octets) {
            this.activity = activity;
            this.octets = octets;
        }
    }
}
