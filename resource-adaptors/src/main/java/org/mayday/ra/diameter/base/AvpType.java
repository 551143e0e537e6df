package org.mayday.ra.diameter.base;

/** What identifies an AVP, and the flag that it is sent with. */
public final class AvpType {
    public static final int VENDOR_3GPP = 10_415;

    public static final int VENDOR_ETSI = 13_019;

    final int code;
    final int vendor;
    final boolean mandatory;

    private AvpType(int code, int vendor, boolean mandatory) {
        this.code = code;
        this.vendor = vendor;
        this.mandatory = mandatory;
    }

    /** An AVP without a vendor, with the M flag. */
    public static AvpType ietf(int code) {
        return new AvpType(code, 0, true);
    }

    /** A 3GPP AVP, with the M flag. */
    public static AvpType threeGpp(int code) {
        return new AvpType(code, VENDOR_3GPP, true);
    }

    /** An ETSI AVP, without the M flag. */
    public static AvpType etsi(int code) {
        return new AvpType(code, VENDOR_ETSI, false);
    }

    /** The same with the M flag. */
    public AvpType mandatory() {
        return new AvpType(code, vendor, true);
    }

    /** The same without the M flag, so that a receiver may ignore it. */
    public AvpType ignorable() {
        return new AvpType(code, vendor, false);
    }
}
