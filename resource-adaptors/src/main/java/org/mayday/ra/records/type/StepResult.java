package org.mayday.ra.records.type;

import java.io.Serializable;

/** A step that has done something else than go on: it waited in vain, answered, or failed. */
public final class StepResult implements Serializable {
    private static final long serialVersionUID = 1;

    public final String step;
    public final String result;

    public StepResult(String step, String result) {
        this.step = step;
        this.result = RecordText.clipped(result);
    }

    @Override
    public String toString() {
        return step + ": " + result;
    }
}
