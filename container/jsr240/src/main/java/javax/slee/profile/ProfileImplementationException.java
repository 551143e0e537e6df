package javax.slee.profile;

/** Wraps what a profile's management method threw. */
public class ProfileImplementationException extends Exception {
    private static final long serialVersionUID = 7521378798612149771L;

    public ProfileImplementationException(Throwable cause) {
        super(cause);
    }
}
