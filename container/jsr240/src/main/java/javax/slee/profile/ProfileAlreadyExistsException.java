package javax.slee.profile;

/** The table has a profile of that name. */
public class ProfileAlreadyExistsException extends Exception {
    private static final long serialVersionUID = -4247699755807363416L;

    public ProfileAlreadyExistsException() {}

    public ProfileAlreadyExistsException(String message) {
        super(message);
    }
}
