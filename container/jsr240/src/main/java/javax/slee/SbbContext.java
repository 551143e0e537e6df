package javax.slee;

import javax.slee.facilities.Tracer;

/** An SBB object's access to its entity and to the SLEE. */
public interface SbbContext {

    ActivityContextInterface[] getActivities();

    String[] getEventMask(ActivityContextInterface aci);

    boolean getRollbackOnly();

    SbbID getSbb();

    SbbLocalObject getSbbLocalObject();

    ServiceID getService();

    Tracer getTracer(String tracerName);

    void maskEvent(String[] eventNames, ActivityContextInterface aci) throws UnrecognizedEventException;

    void setRollbackOnly();
}
