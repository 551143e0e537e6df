package javax.slee.facilities;

import java.io.Serializable;

/** Which late timer events are still fired. */
public final class TimerPreserveMissed implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final int PRESERVE_NONE = 0;
    public static final int PRESERVE_ALL = 1;
    public static final int PRESERVE_LAST = 2;

    public static final TimerPreserveMissed NONE = new TimerPreserveMissed(PRESERVE_NONE, "None");
    public static final TimerPreserveMissed ALL = new TimerPreserveMissed(PRESERVE_ALL, "All");
    public static final TimerPreserveMissed LAST = new TimerPreserveMissed(PRESERVE_LAST, "Last");

    private static final TimerPreserveMissed[] ALL_VALUES = {NONE, ALL, LAST};

    private final int value;
    private final String text;

    private TimerPreserveMissed(int value, String text) {
        this.value = value;
        this.text = text;
    }

    public static TimerPreserveMissed fromInt(int value) {
        for (TimerPreserveMissed candidate : ALL_VALUES) {
            if (candidate.value == value) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No TimerPreserveMissed has the value " + value);
    }

    public static TimerPreserveMissed fromString(String text) {
        for (TimerPreserveMissed candidate : ALL_VALUES) {
            if (candidate.text.equalsIgnoreCase(text)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No TimerPreserveMissed is called " + text);
    }

    public int toInt() {
        return value;
    }

    @Override
    public String toString() {
        return text;
    }

    private Object readResolve() {
        return fromInt(value);
    }
}
