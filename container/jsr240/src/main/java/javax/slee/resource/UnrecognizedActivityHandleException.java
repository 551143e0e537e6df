package javax.slee.resource;

import javax.slee.SLEEException;

/** No live activity has that handle. */
public class UnrecognizedActivityHandleException extends SLEEException {
    private static final long serialVersionUID = -8223987665456216563L;

    public UnrecognizedActivityHandleException(String message) {
        super(message);
    }

    public UnrecognizedActivityHandleException(String message, Throwable cause) {
        super(message, cause);
    }
}
