package javax.slee.serviceactivity;

import javax.slee.ServiceID;

/** The activity that lasts while a service is active. */
public interface ServiceActivity {

    ServiceID getService();
}
