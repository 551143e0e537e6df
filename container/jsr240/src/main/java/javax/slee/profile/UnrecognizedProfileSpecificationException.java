package javax.slee.profile;

import javax.slee.UnrecognizedComponentException;

/** The SLEE does not know the profile specification. */
public class UnrecognizedProfileSpecificationException extends UnrecognizedComponentException {
    private static final long serialVersionUID = -1301938434589473822L;

    public UnrecognizedProfileSpecificationException() {}

    public UnrecognizedProfileSpecificationException(String message) {
        super(message);
    }
}
