package javax.slee.resource;

/** What a resource adaptor asks for when it starts an activity. */
public final class ActivityFlags {
    public static final int NO_FLAGS = 0;
    public static final int SLEE_MAY_MARSHAL = 1;
    public static final int REQUEST_ENDED_CALLBACK = 2;
    public static final int REQUEST_ACTIVITY_UNREFERENCED_CALLBACK = 4;
    public static final int STANDARD_FLAGS_MASK = 0x00ffffff;
    public static final int VENDOR_FLAGS_MASK = 0xff000000;

    private ActivityFlags() {}

    public static boolean hasFlags(int flags, int wanted) {
        return (flags & wanted) == wanted;
    }

    public static int setRequestEndedCallback(int flags) {
        return flags | REQUEST_ENDED_CALLBACK;
    }

    public static boolean hasRequestEndedCallback(int flags) {
        return hasFlags(flags, REQUEST_ENDED_CALLBACK);
    }

    public static int setRequestSleeActivityGCCallback(int flags) {
        return flags | REQUEST_ACTIVITY_UNREFERENCED_CALLBACK;
    }

    public static boolean hasRequestSleeActivityGCCallback(int flags) {
        return hasFlags(flags, REQUEST_ACTIVITY_UNREFERENCED_CALLBACK);
    }

    public static int setSleeMayMarshal(int flags) {
        return flags | SLEE_MAY_MARSHAL;
    }

    public static boolean hasSleeMayMarshal(int flags) {
        return hasFlags(flags, SLEE_MAY_MARSHAL);
    }
}
