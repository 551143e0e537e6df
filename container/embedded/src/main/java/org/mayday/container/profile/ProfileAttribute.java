package org.mayday.container.profile;

import java.lang.reflect.Array;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An attribute of a profile specification. A row is an array with one value for each attribute. */
record ProfileAttribute(int index, String name, Class<?> type) {
    /** Restcomm keeps names, strings and the elements of string arrays in VARCHAR(255) columns. */
    static final int MAX_LENGTH = 255;

    @Nullable
    Object zero() {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    /** Arrays are passed by value. */
    static @Nullable Object copy(@Nullable Object value) {
        return value instanceof String[] array ? array.clone() : value;
    }

    static boolean fits(@Nullable Object value) {
        if (value instanceof String[] array) {
            return Stream.of(array).allMatch(ProfileAttribute::fits);
        }
        return !(value instanceof String text) || text.length() <= MAX_LENGTH;
    }
}
