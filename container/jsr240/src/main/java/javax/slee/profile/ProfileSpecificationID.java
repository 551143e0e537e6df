package javax.slee.profile;

import javax.slee.ComponentID;

/** Names a profile specification. */
public final class ProfileSpecificationID extends ComponentID {
    private static final long serialVersionUID = 1L;

    public ProfileSpecificationID(String name, String vendor, String version) {
        super(name, vendor, version);
    }
}
