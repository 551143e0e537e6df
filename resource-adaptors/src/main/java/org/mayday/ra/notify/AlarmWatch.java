package org.mayday.ra.notify;

import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.mayday.profiles.rows.NotifiedEvent;
import org.mayday.ra.common.Adaptors;
import org.mayday.ra.common.Alarm;

/** Finds the alarms of all adaptors that have come or gone since it last looked. */
final class AlarmWatch {
    private final Notifier notifier;
    private Set<Alarm> known = Collections.emptySet();

    AlarmWatch(Notifier notifier) {
        this.notifier = notifier;
    }

    void look() {
        Set<Alarm> raised = new LinkedHashSet<>(Adaptors.alarms());
        known.stream()
                .filter(alarm -> !raised.contains(alarm))
                .forEach(alarm -> tell(NotifiedEvent.ALARM_CLEARED, alarm));
        raised.stream()
                .filter(alarm -> !known.contains(alarm))
                .forEach(alarm -> tell(NotifiedEvent.ALARM_RAISED, alarm));
        known = raised;
    }

    private void tell(NotifiedEvent event, Alarm alarm) {
        JsonObject about = new JsonObject().put("alarm", alarm.toJson());
        notifier.tell(
                event,
                Optional.empty(),
                () -> EventNotice.of(event.toString(), Instant.now(), alarm.type + alarm.instance, about));
    }
}
