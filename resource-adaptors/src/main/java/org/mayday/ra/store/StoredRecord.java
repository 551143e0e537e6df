package org.mayday.ra.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One encoded value, as memory and the database both hold it. */
final class StoredRecord {
    static final StoredRecord REMOVED = new StoredRecord(new byte[0], 0);

    private final byte[] content;
    private final long expiry;

    StoredRecord(byte[] content, long expiry) {
        this.content = content;
        this.expiry = expiry;
    }

    static <V> StoredRecord of(Shelf<V> shelf, Optional<V> value) {
        return value.map(present -> encode(shelf, present)).orElse(REMOVED);
    }

    private static <V> StoredRecord encode(Shelf<V> shelf, V value) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            shelf.write(value, new DataOutputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new StoredRecord(content.toByteArray(), shelf.expiry(value));
    }

    /** A damaged record counts as absent: it must not stop a call. */
    <V> Optional<V> valueAt(long now, Shelf<V> shelf) {
        if (hasExpired(now)) {
            return Optional.empty();
        }
        try {
            return Optional.of(shelf.read(new DataInputStream(new ByteArrayInputStream(content))));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** What becomes of this record and another node's, which were both made from the base. */
    <V> StoredRecord mergedWith(StoredRecord theirs, StoredRecord base, Shelf<V> shelf) {
        long now = System.currentTimeMillis();
        return of(shelf, shelf.merge(base.valueAt(now, shelf), valueAt(now, shelf), theirs.valueAt(now, shelf)));
    }

    boolean isRemoved() {
        return expiry <= 0;
    }

    boolean hasExpired(long now) {
        return expiry <= now;
    }

    byte[] content() {
        return content;
    }

    long expiry() {
        return expiry;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredRecord
                && expiry == ((StoredRecord) other).expiry
                && Arrays.equals(content, ((StoredRecord) other).content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }
}
