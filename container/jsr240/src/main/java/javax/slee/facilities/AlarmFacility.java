package javax.slee.facilities;

/** Raises and clears alarms. */
public interface AlarmFacility {
    String JNDI_NAME = "java:comp/env/slee/facilities/alarm";

    boolean clearAlarm(String alarmID);

    int clearAlarms();

    int clearAlarms(String alarmType);

    String raiseAlarm(String alarmType, String instanceID, AlarmLevel alarmLevel, String message);

    String raiseAlarm(String alarmType, String instanceID, AlarmLevel alarmLevel, String message, Throwable cause);
}
