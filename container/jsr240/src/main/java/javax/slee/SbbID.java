package javax.slee;

/** Names an SBB. */
public final class SbbID extends ComponentID {
    private static final long serialVersionUID = 1L;

    public SbbID(String name, String vendor, String version) {
        super(name, vendor, version);
    }
}
