package javax.slee.nullactivity;

/** Starts null activities. */
public interface NullActivityFactory {
    String JNDI_NAME = "java:comp/env/slee/nullactivity/factory";

    NullActivity createNullActivity();
}
