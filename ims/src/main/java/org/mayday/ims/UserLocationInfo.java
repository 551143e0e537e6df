package org.mayday.ims;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns 3GPP-User-Location-Info (TS 29.061 16.4.7.2) into the text of a P-Access-Network-Info value. */
final class UserLocationInfo {
    private static final String EUTRAN = "3GPP-E-UTRAN;utran-cell-id-3gpp=";
    private static final String NR = "3GPP-NR;utran-cell-id-3gpp=";

    /** The octets after the type, two hex digits each. */
    private final String hex;

    private UserLocationInfo(byte[] avp) {
        StringBuilder digits = new StringBuilder();
        for (int i = 1; i < avp.length; i++) {
            digits.append(Character.forDigit((avp[i] >> 4) & 0xF, 16)).append(Character.forDigit(avp[i] & 0xF, 16));
        }
        hex = digits.toString().toUpperCase(Locale.ROOT);
    }

    static Optional<String> headerValue(byte[] avp) {
        return avp.length == 0 ? Optional.empty() : new UserLocationInfo(avp).ofType(avp[0] & 0xFF);
    }

    private Optional<String> ofType(int type) {
        switch (type) {
            case 0: // CGI
                return ifLength(7, () -> "3GPP-GERAN;cgi-3gpp=" + plmnAt(0) + hex.substring(6, 14));
            case 1: // SAI
                return ifLength(7, () -> "3GPP-UTRAN;utran-sai-3gpp=" + plmnAt(0) + hex.substring(6, 14));
            case 128: // TAI
                return ifLength(5, () -> EUTRAN + plmnAt(0) + hex.substring(6, 10));
            case 129: // ECGI
                return ifLength(7, () -> EUTRAN + plmnAt(0) + "0000" + hex.substring(7, 14));
            case 130: // TAI and ECGI
                return ifLength(12, () -> EUTRAN + plmnAt(10) + hex.substring(6, 10) + hex.substring(17, 24));
            case 135: // NCGI
                return ifLength(8, () -> NR + plmnAt(0) + "000000" + hex.substring(7, 16));
            case 136: // 5GS TAI
                return ifLength(6, () -> NR + plmnAt(0) + hex.substring(6, 12));
            case 137: // 5GS TAI and NCGI
                return ifLength(14, () -> NR + plmnAt(12) + hex.substring(6, 12) + hex.substring(19, 28));
            default:
                return Optional.empty();
        }
    }

    private Optional<String> ifLength(int octets, Supplier<String> value) {
        return hex.length() >= 2 * octets ? Optional.of(value.get()) : Optional.empty();
    }

    /** The nibbles come as MCC2 MCC1, MNC3 MCC3, MNC2 MNC1; a two-digit MNC has F for MNC3. */
    private String plmnAt(int start) {
        StringBuilder digits = new StringBuilder();
        for (int nibble : new int[] {1, 0, 3, 5, 4}) {
            digits.append(hex.charAt(start + nibble));
        }
        char third = hex.charAt(start + 2);
        return third == 'F' ? digits.toString() : digits.append(third).toString();
    }
}
