package org.mayday.ra.common;

/** Tells the operator of a lasting fault. Raising what is raised, and clearing what is not, do nothing. */
public interface Alarms {
    /** Raises the alarm of this type for this instance, such as one peer. Each text is a clause without a full stop. */
    void raise(String type, String instance, String cause, String effect, String action);

    void clear(String type, String instance);
}
