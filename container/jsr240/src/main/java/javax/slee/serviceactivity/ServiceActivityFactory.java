package javax.slee.serviceactivity;

/** Gives an SBB the activity of its service. */
public interface ServiceActivityFactory {
    String JNDI_NAME = "java:comp/env/slee/serviceactivity/factory";

    ServiceActivity getActivity();
}
