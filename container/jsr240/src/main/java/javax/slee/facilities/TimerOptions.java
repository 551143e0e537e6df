package javax.slee.facilities;

import java.io.Serializable;
import java.util.Objects;

/** When a timer event counts as late, and what becomes of it then. */
public class TimerOptions implements Serializable {
    private static final long serialVersionUID = 1L;

    private long timeout;
    private TimerPreserveMissed preserveMissed;

    public TimerOptions() {
        this(0, TimerPreserveMissed.LAST);
    }

    public TimerOptions(long timeout, TimerPreserveMissed preserveMissed) {
        setTimeout(timeout);
        setPreserveMissed(preserveMissed);
    }

    public final long getTimeout() {
        return timeout;
    }

    public final void setTimeout(long timeout) {
        if (timeout < 0) {
            throw new IllegalArgumentException("The timeout is negative: " + timeout);
        }
        this.timeout = timeout;
    }

    public final TimerPreserveMissed getPreserveMissed() {
        return preserveMissed;
    }

    public final void setPreserveMissed(TimerPreserveMissed preserveMissed) {
        this.preserveMissed = Objects.requireNonNull(preserveMissed, "preserveMissed");
    }
}
