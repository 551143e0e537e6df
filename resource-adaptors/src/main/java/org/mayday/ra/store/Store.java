package org.mayday.ra.store;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the node keeps across restarts. Reads come from memory and writes go to disk behind them, so nothing blocks. */
public interface Store {
    /** The key that signs the tokens of all nodes that share this store. */
    byte[] signingKey();

    /** The value under a key, unless it has expired. */
    <V> Optional<V> get(Shelf<V> shelf, String key);

    /** Changes a value atomically. An empty result removes it. */
    <V> void update(Shelf<V> shelf, String key, UnaryOperator<Optional<V>> change);

    /** An activity that fires {@link Committed} once every earlier change is durable, or the database has failed. */
    Commit commit();
}
