package javax.slee;

import java.io.Serializable;

/** The kind of an address. */
public final class AddressPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final int ADDRESS_PLAN_NOT_PRESENT = -1;
    public static final int ADDRESS_PLAN_UNDEFINED = 0;
    public static final int ADDRESS_PLAN_IP = 1;
    public static final int ADDRESS_PLAN_MULTICAST = 2;
    public static final int ADDRESS_PLAN_UNICAST = 3;
    public static final int ADDRESS_PLAN_E164 = 4;
    public static final int ADDRESS_PLAN_AESA = 5;
    public static final int ADDRESS_PLAN_URI = 6;
    public static final int ADDRESS_PLAN_NSAP = 7;
    public static final int ADDRESS_PLAN_SMTP = 8;
    public static final int ADDRESS_PLAN_X400 = 10;
    public static final int ADDRESS_PLAN_SIP = 11;
    public static final int ADDRESS_PLAN_E164_MOBILE = 13;
    public static final int ADDRESS_PLAN_H323 = 14;
    public static final int ADDRESS_PLAN_GT = 15;
    public static final int ADDRESS_PLAN_SSN = 16;
    public static final int ADDRESS_PLAN_SLEE_PROFILE_TABLE = 20;
    public static final int ADDRESS_PLAN_SLEE_PROFILE = 21;

    public static final AddressPlan NOT_PRESENT = new AddressPlan(ADDRESS_PLAN_NOT_PRESENT, "Not Present");
    public static final AddressPlan UNDEFINED = new AddressPlan(ADDRESS_PLAN_UNDEFINED, "Undefined");
    public static final AddressPlan IP = new AddressPlan(ADDRESS_PLAN_IP, "IP");
    public static final AddressPlan MULTICAST = new AddressPlan(ADDRESS_PLAN_MULTICAST, "Multicast");
    public static final AddressPlan UNICAST = new AddressPlan(ADDRESS_PLAN_UNICAST, "Unicast");
    public static final AddressPlan E164 = new AddressPlan(ADDRESS_PLAN_E164, "E.164");
    public static final AddressPlan AESA = new AddressPlan(ADDRESS_PLAN_AESA, "AESA");
    public static final AddressPlan URI = new AddressPlan(ADDRESS_PLAN_URI, "URI");
    public static final AddressPlan NSAP = new AddressPlan(ADDRESS_PLAN_NSAP, "NSAP");
    public static final AddressPlan SMTP = new AddressPlan(ADDRESS_PLAN_SMTP, "SMTP");
    public static final AddressPlan E164_MOBILE = new AddressPlan(ADDRESS_PLAN_E164_MOBILE, "E.164 Mobile");
    public static final AddressPlan X400 = new AddressPlan(ADDRESS_PLAN_X400, "X400");
    public static final AddressPlan SIP = new AddressPlan(ADDRESS_PLAN_SIP, "SIP");
    public static final AddressPlan H323 = new AddressPlan(ADDRESS_PLAN_H323, "H323");
    public static final AddressPlan GT = new AddressPlan(ADDRESS_PLAN_GT, "GT");
    public static final AddressPlan SSN = new AddressPlan(ADDRESS_PLAN_SSN, "SSN");
    public static final AddressPlan SLEE_PROFILE_TABLE =
            new AddressPlan(ADDRESS_PLAN_SLEE_PROFILE_TABLE, "SLEE ProfileTable");
    public static final AddressPlan SLEE_PROFILE = new AddressPlan(ADDRESS_PLAN_SLEE_PROFILE, "SLEE Profile");

    private static final AddressPlan[] ALL_VALUES = {
        NOT_PRESENT,
        UNDEFINED,
        IP,
        MULTICAST,
        UNICAST,
        E164,
        AESA,
        URI,
        NSAP,
        SMTP,
        E164_MOBILE,
        X400,
        SIP,
        H323,
        GT,
        SSN,
        SLEE_PROFILE_TABLE,
        SLEE_PROFILE
    };

    private final int value;
    private final String text;

    private AddressPlan(int value, String text) {
        this.value = value;
        this.text = text;
    }

    public static AddressPlan fromInt(int value) {
        for (AddressPlan candidate : ALL_VALUES) {
            if (candidate.value == value) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No AddressPlan has the value " + value);
    }

    public static AddressPlan fromString(String text) {
        for (AddressPlan candidate : ALL_VALUES) {
            if (candidate.text.equalsIgnoreCase(text)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No AddressPlan is called " + text);
    }

    public int toInt() {
        return value;
    }

    @Override
    public String toString() {
        return text;
    }

    private Object readResolve() {
        return fromInt(value);
    }
}
