package org.mayday.ops.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.mayday.ra.store.type.Commit;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/** A store for the adaptors' own records, in a map. */
final class VolatileStore implements Store {
    private final Map<String, Object> values = new ConcurrentHashMap<>();

    @Override
    @SuppressWarnings("unchecked")
    public <V> Optional<V> get(RecordKind<V> kind, String key) {
        return Optional.ofNullable((V) values.get(key));
    }

    @Override
    public List<String> keys(RecordKind<?> kind, int most) {
        return values.keySet().stream().limit(most).toList();
    }

    /** All of them, which a sweep must cope with. */
    @Override
    public List<String> keysExpiringBy(RecordKind<?> kind, long time, int most) {
        return List.copyOf(values.keySet());
    }

    @Override
    public synchronized <V> void update(RecordKind<V> kind, String key, UnaryOperator<Optional<V>> change) {
        change.apply(get(kind, key)).ifPresentOrElse(value -> values.put(key, value), () -> values.remove(key));
    }

    @Override
    public byte[] signingKey() {
        throw new UnsupportedOperationException();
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
    public void watch(RecordKind<?> kind) {}

    @Override
    public Commit commit() {
        throw new UnsupportedOperationException();
    }
}
