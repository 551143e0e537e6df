package javax.slee;

/** The delivery of one event. */
public interface EventContext {

    ActivityContextInterface getActivityContextInterface();

    Address getAddress();

    Object getEvent();

    ServiceID getService();

    boolean isSuspended();

    void resumeDelivery();

    void suspendDelivery();

    void suspendDelivery(int timeout);
}
