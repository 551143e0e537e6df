package javax.slee.facilities;

import java.io.Serializable;

/** The severity of a trace message. */
public final class TraceLevel implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final int LEVEL_OFF = 0;
    public static final int LEVEL_SEVERE = 1;
    public static final int LEVEL_WARNING = 2;
    public static final int LEVEL_INFO = 3;
    public static final int LEVEL_CONFIG = 4;
    public static final int LEVEL_FINE = 5;
    public static final int LEVEL_FINER = 6;
    public static final int LEVEL_FINEST = 7;

    public static final TraceLevel OFF = new TraceLevel(LEVEL_OFF, "Off");
    public static final TraceLevel SEVERE = new TraceLevel(LEVEL_SEVERE, "Severe");
    public static final TraceLevel WARNING = new TraceLevel(LEVEL_WARNING, "Warning");
    public static final TraceLevel INFO = new TraceLevel(LEVEL_INFO, "Info");
    public static final TraceLevel CONFIG = new TraceLevel(LEVEL_CONFIG, "Config");
    public static final TraceLevel FINE = new TraceLevel(LEVEL_FINE, "Fine");
    public static final TraceLevel FINER = new TraceLevel(LEVEL_FINER, "Finer");
    public static final TraceLevel FINEST = new TraceLevel(LEVEL_FINEST, "Finest");

    private static final TraceLevel[] ALL_VALUES = {OFF, SEVERE, WARNING, INFO, CONFIG, FINE, FINER, FINEST};

    private final int value;
    private final String text;

    private TraceLevel(int value, String text) {
        this.value = value;
        this.text = text;
    }

    public static TraceLevel fromInt(int value) {
        for (TraceLevel candidate : ALL_VALUES) {
            if (candidate.value == value) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No TraceLevel has the value " + value);
    }

    public static TraceLevel fromString(String text) {
        for (TraceLevel candidate : ALL_VALUES) {
            if (candidate.text.equalsIgnoreCase(text)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No TraceLevel is called " + text);
    }

    public int toInt() {
        return value;
    }

    public boolean isHigherLevel(TraceLevel other) {
        return value < other.value;
    }

    @Override
    public String toString() {
        return text;
    }

    private Object readResolve() {
        return fromInt(value);
    }
}
