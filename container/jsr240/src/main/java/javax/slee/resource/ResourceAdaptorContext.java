package javax.slee.resource;

import java.util.Timer;
import javax.slee.ServiceID;
import javax.slee.facilities.AlarmFacility;
import javax.slee.facilities.EventLookupFacility;
import javax.slee.facilities.Tracer;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import javax.slee.transaction.SleeTransactionManager;
import javax.slee.usage.UnrecognizedUsageParameterSetNameException;

/** A resource adaptor's access to the SLEE. */
public interface ResourceAdaptorContext {

    AlarmFacility getAlarmFacility();

    Object getDefaultUsageParameterSet();

    String getEntityName();

    EventLookupFacility getEventLookupFacility();

    ServiceID getInvokingService();

    ProfileTable getProfileTable(String profileTableName) throws UnrecognizedProfileTableNameException;

    ResourceAdaptorID getResourceAdaptor();

    ResourceAdaptorTypeID[] getResourceAdaptorTypes();

    SleeEndpoint getSleeEndpoint();

    SleeTransactionManager getSleeTransactionManager();

    Timer getTimer();

    Tracer getTracer(String tracerName);

    Object getUsageParameterSet(String paramSetName) throws UnrecognizedUsageParameterSetNameException;
}
