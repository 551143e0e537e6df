package javax.slee.profile;

import javax.slee.ActivityContextInterface;

/** Gives the activity context of a table's activity. */
public interface ProfileTableActivityContextInterfaceFactory {
    String JNDI_NAME = "java:comp/env/slee/facilities/profiletableactivitycontextinterfacefactory";

    ActivityContextInterface getActivityContextInterface(ProfileTableActivity activity);
}
