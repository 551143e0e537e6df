package org.mayday.ra.common;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A map of bounded size that forgets what was used longest ago. It is not thread-safe.
 *
 * @param <K> the key
 * @param <V> the value
 */
public final class RecentlyUsed<K, V> extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1L;

    private final int capacity;

    public RecentlyUsed(int capacity) {
        super(16, 0.75f, true);
        this.capacity = capacity;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > capacity;
    }
}
