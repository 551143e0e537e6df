package javax.slee;

/** Names a service. */
public final class ServiceID extends ComponentID {
    private static final long serialVersionUID = 1L;

    public ServiceID(String name, String vendor, String version) {
        super(name, vendor, version);
    }
}
