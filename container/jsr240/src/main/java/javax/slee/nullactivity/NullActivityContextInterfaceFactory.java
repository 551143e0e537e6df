package javax.slee.nullactivity;

import javax.slee.ActivityContextInterface;

/** Gives the activity context of a null activity. */
public interface NullActivityContextInterfaceFactory {
    String JNDI_NAME = "java:comp/env/slee/nullactivity/activitycontextinterfacefactory";

    ActivityContextInterface getActivityContextInterface(NullActivity activity);
}
