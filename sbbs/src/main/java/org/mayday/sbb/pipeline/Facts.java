package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Immutable values, found by their classes. */
final class Facts implements Serializable {
    static final Facts NONE = new Facts(new Serializable[0]);

    private static final long serialVersionUID = 1L;

    private final Serializable[] values;

    private Facts(Serializable[] values) {
        this.values = values;
    }

    <T> @Nullable T get(Class<T> type) {
        for (Serializable value : values) {
            if (type.isInstance(value)) {
                return type.cast(value);
            }
        }
        return null;
    }

    /** The value takes the place of an earlier one of its class. */
    Facts with(Serializable value) {
        int index = 0;
        while (index < values.length && values[index].getClass() != value.getClass()) {
            index++;
        }
        Serializable[] changed = Arrays.copyOf(values, Math.max(values.length, index + 1));
        changed[index] = value;
        return new Facts(changed);
    }
}
