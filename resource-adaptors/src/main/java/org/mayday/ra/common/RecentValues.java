package org.mayday.ra.common;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map of limited size that forgets what was used longest ago. Caffeine cannot serve here: it needs
 * {@code sun.misc.Unsafe}, which Restcomm hides from a unit that it installs at start-up.
 */
public final class RecentValues<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    public RecentValues(int most) {
        this.most = most;
    }

    public synchronized @Nullable V get(K key) {
        return values.get(key);
    }

    public synchronized void put(K key, V value) {
        values.put(key, value);
        if (values.size() > most) {
            values.remove(values.keySet().iterator().next());
        }
    }
}
