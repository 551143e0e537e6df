package org.mayday.sbb.pipeline;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.records.type.StepResult;

/** How far a call's record has come. */
final class RecordState implements Serializable {
    static final RecordState NONE = new RecordState(null, Collections.emptyList(), false);

    private static final long serialVersionUID = 1L;

    /** The dialog's name, while the record is open. */
    final @Nullable String name;

    /** What is to go into it once it is open. */
    final List<StepResult> early;

    final boolean hasFailure;

    RecordState(@Nullable String name, List<StepResult> early, boolean hasFailure) {
        this.name = name;
        this.early = early;
        this.hasFailure = hasFailure;
    }
}
