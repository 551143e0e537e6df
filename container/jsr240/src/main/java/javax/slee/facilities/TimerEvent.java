package javax.slee.facilities;

/** A timer has expired. */
public interface TimerEvent {

    long getExpiryTime();

    int getMissedRepetitions();

    int getNumRepetitions();

    long getPeriod();

    int getRemainingRepetitions();

    long getScheduledTime();

    TimerID getTimerID();
}
