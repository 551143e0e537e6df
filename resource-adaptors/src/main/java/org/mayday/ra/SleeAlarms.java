package org.mayday.ra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.slee.facilities.AlarmFacility;
import javax.slee.facilities.AlarmLevel;
import javax.slee.resource.ResourceAdaptorContext;

/** Alarms through the SLEE's alarm facility. */
public final class SleeAlarms implements Alarms {
    private final AlarmFacility facility;
    private final Map<List<String>, String> raised = new HashMap<>();

    public SleeAlarms(ResourceAdaptorContext context) {
        facility = context.getAlarmFacility();
    }

    @Override
    public synchronized void raise(String type, String instance, String cause, String effect, String action) {
        String message = "Cause: " + cause + ". Effect: " + effect + ". Action: " + action + ".";
        raised.computeIfAbsent(
                Arrays.asList(type, instance), key -> facility.raiseAlarm(type, instance, AlarmLevel.MAJOR, message));
    }

    @Override
    public synchronized void clear(String type, String instance) {
        String id = raised.remove(Arrays.asList(type, instance));
        if (id != null) {
            facility.clearAlarm(id);
        }
    }

    public synchronized void clearAll() {
        raised.values().forEach(facility::clearAlarm);
        raised.clear();
    }
}
