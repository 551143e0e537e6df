package javax.slee.serviceactivity;

import javax.slee.ActivityContextInterface;

/** Gives the activity context of a service's activity. */
public interface ServiceActivityContextInterfaceFactory {
    String JNDI_NAME = "java:comp/env/slee/serviceactivity/activitycontextinterfacefactory";

    ActivityContextInterface getActivityContextInterface(ServiceActivity activity);
}
