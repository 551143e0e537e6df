package org.mayday.ra.store;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the node keeps across restarts. Reads come from memory and writes go to disk behind them, so nothing blocks. */
public interface Store {
    /** The key that signs the tokens of all nodes that share this store. */
    byte[] signingKey();

    /** The value under a key, unless it has expired. */
    <V> Optional<V> get(Shelf<V> shelf, String key);

    /** The keys of some values that will have expired by a time. It reads no value, but looks at every record. */
    List<String> keysExpiringBy(Shelf<?> shelf, long time, int most);

    /** Changes a value atomically. An empty result removes it. */
    <V> void update(Shelf<V> shelf, String key, UnaryOperator<Optional<V>> change);

    /** An activity that fires {@link Committed} once every earlier change is durable, or the database has failed. */
    Commit commit();
}
