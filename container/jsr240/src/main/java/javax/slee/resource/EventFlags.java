package javax.slee.resource;

/** What a resource adaptor asks for when it fires an event. */
public final class EventFlags {
    public static final int NO_FLAGS = 0;
    public static final int SLEE_MAY_MARSHAL = 16;
    public static final int REQUEST_PROCESSING_SUCCESSFUL_CALLBACK = 32;
    public static final int REQUEST_PROCESSING_FAILED_CALLBACK = 64;
    public static final int REQUEST_EVENT_UNREFERENCED_CALLBACK = 128;
    public static final int SBB_PROCESSED_EVENT = 256;
    public static final int STANDARD_FLAGS_MASK = 0x00ffffff;
    public static final int VENDOR_FLAGS_MASK = 0xff000000;

    private EventFlags() {}

    public static boolean hasFlags(int flags, int wanted) {
        return (flags & wanted) == wanted;
    }

    public static int setRequestEventReferenceReleasedCallback(int flags) {
        return flags | REQUEST_EVENT_UNREFERENCED_CALLBACK;
    }

    public static boolean hasRequestEventReferenceReleasedCallback(int flags) {
        return hasFlags(flags, REQUEST_EVENT_UNREFERENCED_CALLBACK);
    }

    public static int setRequestProcessingFailedCallback(int flags) {
        return flags | REQUEST_PROCESSING_FAILED_CALLBACK;
    }

    public static boolean hasRequestProcessingFailedCallback(int flags) {
        return hasFlags(flags, REQUEST_PROCESSING_FAILED_CALLBACK);
    }

    public static int setRequestProcessingSuccessfulCallback(int flags) {
        return flags | REQUEST_PROCESSING_SUCCESSFUL_CALLBACK;
    }

    public static boolean hasRequestProcessingSuccessfulCallback(int flags) {
        return hasFlags(flags, REQUEST_PROCESSING_SUCCESSFUL_CALLBACK);
    }

    public static int setSbbProcessedEvent(int flags) {
        return flags | SBB_PROCESSED_EVENT;
    }

    public static boolean hasSbbProcessedEvent(int flags) {
        return hasFlags(flags, SBB_PROCESSED_EVENT);
    }

    public static int setSleeMayMarshal(int flags) {
        return flags | SLEE_MAY_MARSHAL;
    }

    public static boolean hasSleeMayMarshal(int flags) {
        return hasFlags(flags, SLEE_MAY_MARSHAL);
    }
}
