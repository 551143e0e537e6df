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

    <V> Optional<V> valueAt(long now, RecordKind<V> kind) throws IOException {
        return hasExpired(now)
                ? Optional.empty()
                : Optional.of(kind.read(new DataInputStream(new ByteArrayInputStream(content))));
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
