package org.mayday.ra.store.type;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/**
 * One kind of stored value. Its name and its encoding are part of the store's format.
 *
 * @param <V> the value
 */
public interface RecordKind<V> {
    String name();

    void write(V value, DataOutput out) throws IOException;

    V read(DataInput in) throws IOException;

    /** When the value may be forgotten, in milliseconds since 1970. */
    long expiry(V value);

    /** What is kept when this node and another have changed the base at the same time. By default, this node's. */
    default Optional<V> merge(Optional<V> base, Optional<V> ours, Optional<V> theirs) {
        return ours.isPresent() ? ours : theirs;
    }
}
