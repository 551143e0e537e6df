package org.mayday.ra.records;

import java.util.TimerTask;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.LiveCalls;
import org.mayday.ra.records.type.RecordsProvider;
import org.mayday.settings.NodeSettings;

/** The {@code records} resource adaptor: call records, their metrics, and the limit on live calls. */
public final class RecordsResourceAdaptor extends OneShotResourceAdaptor implements RecordsProvider {
    private final AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);

    /** It outlives raInactive, for the calls that services are still finishing. */
    private volatile @Nullable Recording recording;

    private volatile @Nullable HandlerWatchdog watchdog;
    private @Nullable TimerTask watching;

    @Override
    public void raActive() {
        // The event type has the name under which it was released.
        FireableEventType release = activities().eventType("admin.ReleaseRequest");
        Recording fresh = new Recording(
                NodeSettings.fromSystemProperty(),
                name -> config.get().snapshot().psap(name).isPresent(),
                request -> activities().fireOnNew(request, release, request),
                status());
        recording = fresh;
        status().offer(fresh);
        HandlerWatchdog handlers = new HandlerWatchdog(status(), RecordsResourceAdaptor::giveUp);
        watchdog = handlers;
        watching = status().repeat("the watchdog", HandlerWatchdog.PERIOD_MILLIS, handlers::check);
    }

    /** A node of its own exits at an uncaught error. A shared application server only logs it. */
    private static void giveUp(Throwable hang) {
        Thread current = Thread.currentThread();
        current.getUncaughtExceptionHandler()
                .uncaughtException(current, new InternalError("an event handler cannot be stopped", hang));
    }

    @Override
    public void handlerBegins() {
        HandlerWatchdog current = watchdog;
        if (current != null) {
            current.handlerBegins();
        }
    }

    @Override
    public void raInactive() {
        if (watching != null) {
            watching.cancel();
        }
        Recording last = recording;
        if (last != null) {
            last.close();
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public CallLog callLog() {
        return active().log;
    }

    @Override
    public LiveCalls liveCalls() {
        return active().liveCalls;
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        status().internalFault(where, cause);
    }

    @Override
    public void internalFault(String where, String cause) {
        status().internalFault(where, cause);
    }

    private Recording active() {
        Recording current = recording;
        if (current == null) {
            throw new IllegalStateException("the entity " + context().getEntityName() + " has not been activated");
        }
        return current;
    }
}
