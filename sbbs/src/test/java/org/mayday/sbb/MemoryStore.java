package org.mayday.sbb;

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
public final class MemoryStore implements Store {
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
    public <V> Optional<V> get(RecordKind<V> kind, String key) {
        Entry entry = entries.get(kind.name() + '/' + key);
        try {
            return entry == null
                    ? Optional.empty()
                    : Optional.of(kind.read(new DataInputStream(new ByteArrayInputStream(entry.content()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> keys(RecordKind<?> kind, int most) {
        return keysExpiringBy(kind, Long.MAX_VALUE, most);
    }

    @Override
    public List<String> keysExpiringBy(RecordKind<?> kind, long time, int most) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(kind.name() + '/')
                        && entry.getValue().expiry() <= time)
                .map(entry -> entry.getKey().substring(kind.name().length() + 1))
                .limit(most)
                .toList();
    }

    @Override
    public <V> void update(RecordKind<V> kind, String key, UnaryOperator<Optional<V>> change) {
        Optional<V> value = change.apply(get(kind, key));
        entries.remove(kind.name() + '/' + key);
        if (value.isPresent()) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            try {
                kind.write(value.get(), new DataOutputStream(content));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            entries.put(kind.name() + '/' + key, new Entry(content.toByteArray(), kind.expiry(value.get())));
        }
    }

    @Override
    public void watch(RecordKind<?> kind) {}

    @Override
    public Commit commit() {
        throw new UnsupportedOperationException("only SBBs wait for the store");
    }
}
