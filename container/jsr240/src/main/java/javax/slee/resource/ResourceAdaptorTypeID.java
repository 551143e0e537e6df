package javax.slee.resource;

import javax.slee.ComponentID;

/** Names a resource adaptor type. */
public final class ResourceAdaptorTypeID extends ComponentID {
    private static final long serialVersionUID = 1L;

    public ResourceAdaptorTypeID(String name, String vendor, String version) {
        super(name, vendor, version);
    }
}
