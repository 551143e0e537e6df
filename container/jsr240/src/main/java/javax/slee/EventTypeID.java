package javax.slee;

/** Names an event type. */
public final class EventTypeID extends ComponentID {
    private static final long serialVersionUID = 1L;

    public EventTypeID(String name, String vendor, String version) {
        super(name, vendor, version);
    }
}
