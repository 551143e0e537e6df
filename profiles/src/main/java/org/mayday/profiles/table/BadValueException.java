package org.mayday.profiles.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cell's text is not what its column holds. The message is the cause alone; the reader adds the place. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String column;

    public BadValueException(String cause) {
        super(cause, null, false, false);
        this.column = null;
    }

    /** For a rule that spans several cells of a row, and so has to say which one is at fault. */
    public BadValueException(Column<?> column, String cause) {
        super(cause, null, false, false);
        this.column = column.name();
    }

    Optional<String> column() {
        return Optional.ofNullable(column);
    }

    String cause() {
        return String.valueOf(getMessage());
    }
}
