package javax.slee.facilities;

import javax.slee.ActivityContextInterface;
import javax.slee.Address;

/** Fires timer events on activities. */
public interface TimerFacility {
    String JNDI_NAME = "java:comp/env/slee/facilities/timer";

    void cancelTimer(TimerID timerID);

    ActivityContextInterface getActivityContextInterface(TimerID timerID);

    long getDefaultTimeout();

    long getResolution();

    TimerID setTimer(ActivityContextInterface aci, Address address, long expireTime, TimerOptions options);

    TimerID setTimer(
            ActivityContextInterface aci,
            Address address,
            long startTime,
            long period,
            int numRepetitions,
            TimerOptions options);
}
