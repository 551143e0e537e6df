package org.mayday.container.resource;

import java.util.Timer;
import javax.slee.ServiceID;
import javax.slee.UnrecognizedEventException;
import javax.slee.facilities.AlarmFacility;
import javax.slee.facilities.EventLookupFacility;
import javax.slee.facilities.Tracer;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import javax.slee.resource.ResourceAdaptorContext;
import javax.slee.resource.ResourceAdaptorID;
import javax.slee.resource.ResourceAdaptorTypeID;
import javax.slee.resource.SleeEndpoint;
import javax.slee.transaction.SleeTransactionManager;
import javax.slee.usage.NoUsageParametersInterfaceDefinedException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.facilities.TracingAlarmFacility;
import org.mayday.container.routing.EventType;

/** A resource adaptor entity's view of the container. */
final class AdaptorContext implements ResourceAdaptorContext {
    private final String name;
    private final Adaptor adaptor;
    private final AdaptorEndpoint endpoint;
    private final Facilities facilities;
    private final TracingAlarmFacility alarms;
    private @Nullable Timer timer;

    AdaptorContext(String name, Adaptor adaptor, AdaptorEndpoint endpoint, Facilities facilities) {
        this.name = name;
        this.adaptor = adaptor;
        this.endpoint = endpoint;
        this.facilities = facilities;
        alarms = new TracingAlarmFacility(facilities.log().tracer(name, ""));
    }

    @Override
    public String getEntityName() {
        return name;
    }

    @Override
    public ResourceAdaptorID getResourceAdaptor() {
        return adaptor.id();
    }

    @Override
    public ResourceAdaptorTypeID[] getResourceAdaptorTypes() {
        return adaptor.types().stream().map(AdaptorType::id).toArray(ResourceAdaptorTypeID[]::new);
    }

    @Override
    public SleeEndpoint getSleeEndpoint() {
        return endpoint;
    }

    @Override
    public EventLookupFacility getEventLookupFacility() {
        return id -> {
            EventType type = facilities.eventTypes().get(id);
            if (type == null || !endpoint.mayFire(type)) {
                throw new UnrecognizedEventException(id + " is not an event of " + name);
            }
            return type;
        };
    }

    @Override
    public Tracer getTracer(String tracerName) {
        return facilities.log().tracer(name, tracerName);
    }

    @Override
    public AlarmFacility getAlarmFacility() {
        return alarms;
    }

    @Override
    public SleeTransactionManager getSleeTransactionManager() {
        return facilities.transactions();
    }

    @Override
    public ProfileTable getProfileTable(String table) throws UnrecognizedProfileTableNameException {
        return facilities.profiles().getProfileTable(table);
    }

    @Override
    public @Nullable ServiceID getInvokingService() {
        return facilities.router().invokingService();
    }

    @Override
    public synchronized Timer getTimer() {
        if (timer == null) {
            timer = new Timer(name + "-timer", true);
        }
        return timer;
    }

    @Override
    public Object getDefaultUsageParameterSet() {
        throw new NoUsageParametersInterfaceDefinedException(name + " has no usage parameters");
    }

    @Override
    public Object getUsageParameterSet(String set) {
        return getDefaultUsageParameterSet();
    }

    /** As on Restcomm, tasks that the adaptor has not cancelled run on. Without any, the thread ends on garbage collection. */
    synchronized void close() {
        if (timer != null) {
            timer.purge();
            timer = null;
        }
    }
}
