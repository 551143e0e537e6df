package org.mayday.container.routing;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to do for each method of a generated class. Comparing methods is slow, and such a class always passes the same ones. */
final class MethodTable<T> {
    private final Map<Method, T> declared = new HashMap<>();
    private final IdentityHashMap<Method, @Nullable T> seen = new IdentityHashMap<>();

    void put(Method method, T value) {
        declared.put(method, value);
    }

    boolean has(Method method) {
        return declared.containsKey(method);
    }

    /** On the router's thread. */
    @Nullable
    T find(Method method) {
        T value = seen.get(method);
        if (value == null) {
            value = declared.get(method);
            if (value != null) {
                seen.put(method, value);
            }
        }
        return value;
    }
}
