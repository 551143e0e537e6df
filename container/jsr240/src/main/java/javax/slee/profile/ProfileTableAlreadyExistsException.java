package javax.slee.profile;

/** A table of that name exists. */
public class ProfileTableAlreadyExistsException extends Exception {
    private static final long serialVersionUID = -8646340570878209448L;

    public ProfileTableAlreadyExistsException() {}

    public ProfileTableAlreadyExistsException(String message) {
        super(message);
    }
}
