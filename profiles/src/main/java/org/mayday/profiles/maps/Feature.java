package org.mayday.profiles.maps;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.mayday.profiles.table.BadValueException;

/** One feature of a map. Its methods throw {@link BadValueException} for what cannot be read. */
public final class Feature {
    private static final char REPLACEMENT = 0xFFFD;

    private final Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Supplier<Shape> shape;

    Feature(Map<String, String> properties, Supplier<Shape> shape) {
        properties.forEach((name, value) -> this.properties.merge(name.trim(), value.trim(), Feature::firstGiven));
        this.shape = shape;
    }

    private static String firstGiven(String first, String second) {
        return first.isEmpty() ? second : first;
    }

    /** In any letter case. */
    public Set<String> propertyNames() {
        return Collections.unmodifiableSet(properties.keySet());
    }

    /** Empty if the property is missing or has no value. */
    public Optional<String> text(String property) {
        String text = properties.getOrDefault(property, "");
        if (text.indexOf(REPLACEMENT) >= 0) {
            throw new BadValueException(
                    "'" + text + "' holds a byte that is no character in the file's encoding; name its charset");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    public Shape shape() {
        return shape.get();
    }
}
