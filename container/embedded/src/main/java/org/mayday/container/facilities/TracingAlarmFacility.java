package org.mayday.container.facilities;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import javax.slee.facilities.AlarmFacility;
import javax.slee.facilities.AlarmLevel;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;

/** The alarms of one component. Raising and clearing one writes a trace line. */
public final class TracingAlarmFacility implements AlarmFacility {
    private record Key(String type, String instance) {}

    private final Map<Key, String> raised = new ConcurrentHashMap<>();
    private final Tracer tracer;

    public TracingAlarmFacility(Tracer tracer) {
        this.tracer = tracer;
    }

    @Override
    public String raiseAlarm(String type, String instance, AlarmLevel level, String message) {
        return raiseAlarm(type, instance, level, message, null);
    }

    @Override
    public String raiseAlarm(
            String type, String instance, AlarmLevel level, String message, @Nullable Throwable cause) {
        if (level.equals(AlarmLevel.CLEAR)) {
            throw new IllegalArgumentException("An alarm cannot be raised at the level Clear");
        }
        return raised.computeIfAbsent(new Key(Objects.requireNonNull(type), Objects.requireNonNull(instance)), key -> {
            tracer.warning(level + " alarm " + type + " " + instance + ": " + message, cause);
            return UUID.randomUUID().toString();
        });
    }

    @Override
    public boolean clearAlarm(String id) {
        Objects.requireNonNull(id, "id");
        return clear(key -> id.equals(raised.get(key))) > 0;
    }

    @Override
    public int clearAlarms(String type) {
        return clear(key -> key.type().equals(type));
    }

    @Override
    public int clearAlarms() {
        return clear(key -> true);
    }

    private int clear(Predicate<Key> chosen) {
        int cleared = 0;
        for (Key key : Set.copyOf(raised.keySet())) {
            if (chosen.test(key) && raised.remove(key) != null) {
                tracer.info("Cleared alarm " + key.type() + " " + key.instance());
                cleared++;
            }
        }
        return cleared;
    }
}
