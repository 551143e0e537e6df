package javax.slee.facilities;

import java.io.Serializable;

/** The severity of an alarm. */
public final class AlarmLevel implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final int LEVEL_CLEAR = 0;
    public static final int LEVEL_CRITICAL = 1;
    public static final int LEVEL_MAJOR = 2;
    public static final int LEVEL_WARNING = 3;
    public static final int LEVEL_INDETERMINATE = 4;
    public static final int LEVEL_MINOR = 5;

    public static final AlarmLevel CLEAR = new AlarmLevel(LEVEL_CLEAR, "Clear");
    public static final AlarmLevel CRITICAL = new AlarmLevel(LEVEL_CRITICAL, "Critical");
    public static final AlarmLevel MAJOR = new AlarmLevel(LEVEL_MAJOR, "Major");
    public static final AlarmLevel WARNING = new AlarmLevel(LEVEL_WARNING, "Warning");
    public static final AlarmLevel INDETERMINATE = new AlarmLevel(LEVEL_INDETERMINATE, "Indeterminate");
    public static final AlarmLevel MINOR = new AlarmLevel(LEVEL_MINOR, "Minor");

    private static final AlarmLevel[] ALL_VALUES = {CLEAR, CRITICAL, MAJOR, WARNING, INDETERMINATE, MINOR};

    private final int value;
    private final String text;

    private AlarmLevel(int value, String text) {
        this.value = value;
        this.text = text;
    }

    public static AlarmLevel fromInt(int value) {
        for (AlarmLevel candidate : ALL_VALUES) {
            if (candidate.value == value) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No AlarmLevel has the value " + value);
    }

    public static AlarmLevel fromString(String text) {
        for (AlarmLevel candidate : ALL_VALUES) {
            if (candidate.text.equalsIgnoreCase(text)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No AlarmLevel is called " + text);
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
