package org.mayday.ra.common;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/**
 * Keeps in the store which sessions a PCRF or PCF holds, until it has confirmed their end. So any node can end them,
 * also after a restart or an outage of that server. Any thread may call.
 */
public final class SessionLedger {
    /** A session that nobody ends is ended after this long, and an end is tried for as long. */
    public static final Duration LONGEST = Duration.ofHours(24);

    /** Longer than the wait for an answer. */
    private static final long RETRY_MILLIS = 6000;

    private static final int ENDED_AT_ONCE = 200;

    /** Ends one session at its server. */
    public interface Terminator {
        /** It calls {@link #forget} once the server has answered. */
        void terminate(String key, String session);
    }

    private final RecordKind<Entry> kind;
    private final Supplier<Optional<Store>> store;
    private final LongSupplier clock;
    private final Terminator terminator;

    /** The name is part of the store's format. */
    public SessionLedger(String name, Supplier<Optional<Store>> store, LongSupplier clock, Terminator terminator) {
        this.kind = new Entries(name);
        this.store = store;
        this.clock = clock;
        this.terminator = terminator;
    }

    /**
     * Notes a session that a server may hold.
     *
     * @param key names the call
     * @param session all that the terminator needs
     */
    public void add(String key, String session) {
        update(key, held -> {
            Entry entry = held.orElse(new Entry(clock.getAsLong() + LONGEST.toMillis(), 0, Collections.emptySet()));
            Set<String> sessions = new LinkedHashSet<>(entry.sessions);
            sessions.add(session);
            return Optional.of(new Entry(entry.due, entry.firstTry, sessions));
        });
    }

    public void forget(String key, String session) {
        update(
                key,
                held -> held.flatMap(entry -> {
                    Set<String> sessions = new LinkedHashSet<>(entry.sessions);
                    sessions.remove(session);
                    return sessions.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Entry(entry.due, entry.firstTry, sessions));
                }));
    }

    /** Ends the call's sessions, now and until that has worked. The pauses grow with the outage. */
    public void end(String key) {
        Optional<Entry> found = store.get().flatMap(records -> records.get(kind, key));
        if (!found.isPresent()) {
            return;
        }
        long now = clock.getAsLong();
        long firstTry = found.get().firstTry == 0 ? now : found.get().firstTry;
        long due = now + Math.max(RETRY_MILLIS, (now - firstTry) / 10);
        update(
                key,
                held -> held.filter(entry -> now - firstTry < LONGEST.toMillis())
                        .map(entry -> new Entry(due, firstTry, entry.sessions)));
        found.get().sessions.forEach(session -> terminator.terminate(key, session));
    }

    /** Ends one session, whether or not the call has it, and leaves the call's others alone. */
    public void endAlone(String key, String session) {
        String own = Syntax.uniqueToken();
        forget(key, session);
        add(own, session);
        end(own);
    }

    /** Ends some of those that are due, so few that new calls are not crowded out. To be called each second. */
    public void sweep() {
        long now = clock.getAsLong();
        store.get()
                .ifPresent(records -> records.keysExpiringBy(kind, now + LONGEST.toMillis(), ENDED_AT_ONCE).stream()
                        .filter(key -> records.get(kind, key)
                                .filter(entry -> entry.due <= now)
                                .isPresent())
                        .forEach(this::end));
    }

    private void update(String key, UnaryOperator<Optional<Entry>> change) {
        store.get().ifPresent(records -> records.update(kind, key, change));
    }

    private static final class Entry {
        final long due;

        /** When its end was first tried, or 0. */
        final long firstTry;

        final Set<String> sessions;

        Entry(long due, long firstTry, Set<String> sessions) {
            this.due = due;
            this.firstTry = firstTry;
            this.sessions = sessions;
        }
    }

    private static final class Entries implements RecordKind<Entry> {
        private final String name;

        Entries(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public void write(Entry entry, DataOutput out) throws IOException {
            out.writeLong(entry.due);
            out.writeLong(entry.firstTry);
            out.writeShort(entry.sessions.size());
            for (String session : entry.sessions) {
                out.writeUTF(session);
            }
        }

        @Override
        public Entry read(DataInput in) throws IOException {
            long due = in.readLong();
            long firstTry = in.readLong();
            Set<String> sessions = new LinkedHashSet<>();
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                sessions.add(in.readUTF());
            }
            return new Entry(due, firstTry, sessions);
        }

        /** It outlives its due time, so that a node that was down then still finds it. */
        @Override
        public long expiry(Entry entry) {
            return entry.due + LONGEST.toMillis();
        }

        /** An end that one node has seen confirmed stands. */
        @Override
        public Optional<Entry> merge(Optional<Entry> base, Optional<Entry> ours, Optional<Entry> theirs) {
            return base.isPresent() && !theirs.isPresent() ? theirs : ours;
        }
    }
}
