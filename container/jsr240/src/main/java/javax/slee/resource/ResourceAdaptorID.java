package javax.slee.resource;

import javax.slee.ComponentID;

/** Names a resource adaptor. */
public final class ResourceAdaptorID extends ComponentID {
    private static final long serialVersionUID = 1L;

    public ResourceAdaptorID(String name, String vendor, String version) {
        super(name, vendor, version);
    }
}
