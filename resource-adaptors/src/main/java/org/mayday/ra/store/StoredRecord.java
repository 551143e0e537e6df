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
import org.mayday.ra.store.type.RecordKind;

/** One encoded value, as memory and the database both hold it. */
final class StoredRecord {
    static final StoredRecord REMOVED = new StoredRecord(new byte[0], 0);

    private final byte[] content;
    private final long expiry;

    StoredRecord(byte[] content, long expiry) {
        this.content = content;
        this.expiry = expiry;
    }

    static <V> StoredRecord of(RecordKind<V> kind, Optional<V> value) {
        return value.map(present -> encode(kind, present)).orElse(REMOVED);
    }

    private static <V> StoredRecord encode(RecordKind<V> kind, V value) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            kind.write(value, new DataOutputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new StoredRecord(content.toByteArray(), kind.expiry(value));
    }

    /** A damaged record counts as absent: it must not stop a call. */
    <V> Optional<V> valueAt(long now, RecordKind<V> kind) {
        if (hasExpired(now)) {
            return Optional.empty();
        }
        try {
            return Optional.of(kind.read(new DataInputStream(new ByteArrayInputStream(content))));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** What becomes of this record and another node's, which were both made from the base. */
    <V> StoredRecord mergedWith(StoredRecord theirs, StoredRecord base, RecordKind<V> kind) {
        long now = System.currentTimeMillis();
        return of(kind, kind.merge(base.valueAt(now, kind), valueAt(now, kind), theirs.valueAt(now, kind)));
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
