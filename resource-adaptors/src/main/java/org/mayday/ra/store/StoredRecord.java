package org.mayday.ra.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** One encoded value, as memory and the database both hold it. */
final class StoredRecord {
    static final StoredRecord REMOVED = new StoredRecord(new byte[0], 0);

    private final byte[] content;
    private final long expiry;

    StoredRecord(byte[] content, long expiry) {
        this.content = content;
        this.expiry = expiry;
    }

    static <V> StoredRecord of(Shelf<V> shelf, V value) {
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

    boolean hasExpired(long now) {
        return expiry <= now;
    }

    byte[] content() {
        return content;
    }

    long expiry() {
        return expiry;
    }
}
