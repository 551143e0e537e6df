package org.mayday.ra.common;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.slee.facilities.AlarmFacility;
import javax.slee.facilities.AlarmLevel;
import javax.slee.resource.ResourceAdaptorContext;

/** Alarms through the SLEE's alarm facility, and on the {@link StatusBoard}. */
public final class SleeAlarms implements Alarms {
    private final AlarmFacility facility;
    private final Map<List<String>, Raised> raised = new HashMap<>();

    public SleeAlarms(ResourceAdaptorContext context) {
        facility = context.getAlarmFacility();
    }

    @Override
    public synchronized void raise(String type, String instance, String cause, String effect, String action) {
        raised.computeIfAbsent(
                Arrays.asList(type, instance), key -> new Raised(new Alarm(type, instance, cause, effect, action)));
    }

    @Override
    public synchronized void clear(String type, String instance) {
        Raised alarm = raised.remove(Arrays.asList(type, instance));
        if (alarm != null) {
            alarm.clear();
        }
    }

    public synchronized void clearAll() {
        raised.values().forEach(Raised::clear);
        raised.clear();
    }

    private final class Raised {
        private final Alarm alarm;
        private final String id;

        Raised(Alarm alarm) {
            this.alarm = alarm;
            id = facility.raiseAlarm(alarm.type, alarm.instance, AlarmLevel.MAJOR, alarm.toString());
            StatusBoard.raised(alarm);
        }

        void clear() {
            StatusBoard.cleared(alarm);
            facility.clearAlarm(id);
        }
    }
}
