package org.mayday.ra.store.type;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the node keeps across restarts. Reads come from memory and writes go to disk behind them, so nothing blocks. */
public interface Store {
    /** The key that signs the tokens of all nodes that share this store. */
    byte[] signingKey();

    /** Whether other nodes use it too. Their changes show within a tenth of a second, and by the next commit. */
    boolean isShared();

    /** False, with an alarm, while values take too much of the heap. Only what is urgent should then be added. */
    boolean hasRoom();

    /** The value under a key, unless it has expired. */
    <V> Optional<V> get(RecordKind<V> kind, String key);

    /**
     * The keys of some values that will have expired by a time. The store's own thread looks for them ahead of the latest
     * time asked for, so this searches nothing, and the first call may find none.
     */
    List<String> keysExpiringBy(RecordKind<?> kind, long time, int most);

    /** The keys of a kind, in no order. Some of their values may have expired. */
    List<String> keys(RecordKind<?> kind, int most);

    /** Changes a value atomically. An empty result removes it. */
    <V> void update(RecordKind<V> kind, String key, UnaryOperator<Optional<V>> change);

    /** From now on each record of this kind that another node stores fires a {@link RemoteChange}. */
    void watch(RecordKind<?> kind);

    /** An activity that fires {@link Committed} once every earlier change is durable, or an alarm says why not. */
    Commit commit();
}
