package javax.slee.resource;

/** Why an event was not processed. */
public final class FailureReason {
    public static final int REASON_OTHER_REASON = 0;
    public static final int REASON_EVENT_QUEUE_FULL = -1;
    public static final int REASON_EVENT_QUEUE_TIMEOUT = -2;
    public static final int REASON_SYSTEM_OVERLOAD = -3;
    public static final int REASON_EVENT_MARSHALING_ERROR = -4;
    public static final int REASON_FIRING_TRANSACTION_ROLLED_BACK = -5;

    public static final FailureReason OTHER_REASON = new FailureReason(REASON_OTHER_REASON, "Other reason");
    public static final FailureReason EVENT_QUEUE_FULL = new FailureReason(REASON_EVENT_QUEUE_FULL, "Event queue full");
    public static final FailureReason EVENT_QUEUE_TIMEOUT =
            new FailureReason(REASON_EVENT_QUEUE_TIMEOUT, "Event timed out while queued");
    public static final FailureReason SYSTEM_OVERLOAD = new FailureReason(REASON_SYSTEM_OVERLOAD, "System overload");
    public static final FailureReason EVENT_MARSHALING_ERROR =
            new FailureReason(REASON_EVENT_MARSHALING_ERROR, "Event marshaling error");
    public static final FailureReason FIRING_TRANSACTION_ROLLED_BACK =
            new FailureReason(REASON_FIRING_TRANSACTION_ROLLED_BACK, "Firing transaction rolled back");

    private static final FailureReason[] ALL_VALUES = {
        OTHER_REASON,
        EVENT_QUEUE_FULL,
        EVENT_QUEUE_TIMEOUT,
        SYSTEM_OVERLOAD,
        EVENT_MARSHALING_ERROR,
        FIRING_TRANSACTION_ROLLED_BACK
    };

    private final int value;
    private final String text;

    private FailureReason(int value, String text) {
        this.value = value;
        this.text = text;
    }

    public static FailureReason fromInt(int value) {
        for (FailureReason candidate : ALL_VALUES) {
            if (candidate.value == value) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No FailureReason has the value " + value);
    }

    public int toInt() {
        return value;
    }

    @Override
    public String toString() {
        return text;
    }
}
