package org.mayday.sbb.scscf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mayday.ra.store.type.Commit;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/** A store without a database. Values pass through their encoding, as in the real one. */
final class MemoryStore implements Store {
    private record Entry(byte[] content, long expiry) {}

    private final Map<String, Entry> entries = new HashMap<>();

    @Override
    public byte[] signingKey() {
        return new byte[32];
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    @Override
    public <V> Optional<V> get(RecordKind<V> shelf, String key) {
        Entry entry = entries.get(shelf.name() + '/' + key);
        try {
            return entry == null
                    ? Optional.empty()
                    : Optional.of(shelf.read(new DataInputStream(new ByteArrayInputStream(entry.content()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> keysExpiringBy(RecordKind<?> shelf, long time, int most) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(shelf.name() + '/')
                        && entry.getValue().expiry() <= time)
                .map(entry -> entry.getKey().substring(shelf.name().length() + 1))
                .limit(most)
                .toList();
    }

    @Override
    public <V> void update(RecordKind<V> shelf, String key, UnaryOperator<Optional<V>> change) {
        Optional<V> value = change.apply(get(shelf, key));
        entries.remove(shelf.name() + '/' + key);
        if (value.isPresent()) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            try {
                shelf.write(value.get(), new DataOutputStream(content));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            entries.put(shelf.name() + '/' + key, new Entry(content.toByteArray(), shelf.expiry(value.get())));
        }
    }

    @Override
    public void watch(RecordKind<?> shelf) {}

    @Override
    public Commit commit() {
        throw new UnsupportedOperationException("only SBBs wait for the store");
    }
}
