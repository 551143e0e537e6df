package org.mayday.ra.core;

import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.RadioId;

/** Identities and cells as a 5G core and Open5GS write them (TS 29.571 5.3.2, 5.4). */
public final class CoreValues {
    private CoreValues() {}

    /** With or without its {@code imsi-}. */
    public static Optional<Imsi> imsi(Optional<String> supi) {
        return supi.flatMap(text -> Imsi.parse(text.replaceFirst("^imsi-", "")));
    }

    public static EpsIdentities identities(Optional<String> supi, Optional<String> gpsi, Optional<String> pei) {
        return new EpsIdentities(
                imsi(supi).orElse(null),
                gpsi.flatMap(text -> Msisdn.parse(text.replaceFirst("^msisdn-", "")))
                        .orElse(null),
                pei.flatMap(text -> Imei.parse(text.replaceFirst("^imei(?:sv)?-", "")))
                        .orElse(null));
    }

    /** A 5G core may give an LTE cell a tracking area of three octets. */
    public static Optional<AccessNetworkInfo> lteCell(String plmn, long tac, long eci) {
        String layout = tac > 0xFFFF ? "%s%06X%07X" : "%s%04X%07X";
        return cell("3GPP-E-UTRAN", layout, plmn, tac, RadioId.Kind.ECGI, eci);
    }

    public static Optional<AccessNetworkInfo> nrCell(String plmn, long tac, long nci) {
        return cell("3GPP-NR", "%s%06X%09X", plmn, tac, RadioId.Kind.NCGI, nci);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static Optional<AccessNetworkInfo> cell(
            String access, String layout, String plmn, long tac, RadioId.Kind kind, long cell) {
        if (!plmn.matches("\\d{5,6}")
                || tac < 0
                || tac > RadioId.Kind.TAI.maxNumber()
                || cell < 0
                || cell > kind.maxNumber()) {
            return Optional.empty();
        }
        String id = String.format(Locale.ROOT, layout, plmn, tac, cell);
        return AccessNetworkInfo.parse(access + ";utran-cell-id-3gpp=" + id + ";network-provided")
                .filter(AccessNetworkInfo::hasLocation);
    }
}
