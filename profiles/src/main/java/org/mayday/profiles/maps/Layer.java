package org.mayday.profiles.maps;

import java.util.Optional;
import java.util.function.Consumer;

/** The features of one map. Its methods throw {@link BadValueException} if the file cannot be read. */
public interface Layer {
    /** The coordinate system as the file gives it, a name or WKT. Empty if the file should give one and does not. */
    Optional<String> system();

    void forEach(Consumer<Feature> action);
}
