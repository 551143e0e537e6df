package org.mayday.ims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.mayday.ims.RadioId.Kind;

/** How TS 24.229 7.2A.4.3 runs MCC, MNC, area code and cell together in one parameter. */
enum RadioIdLayout {
    CGI_OR_SAI(Kind.CGI, 4, 4, 0),
    UTRAN(Kind.CGI, 4, 7, 0),
    EUTRAN_ON_EPC(Kind.ECGI, 4, 7, 0),
    EUTRAN_ON_5GC(Kind.ECGI, 6, 7, 0),
    EUTRAN_PROSE(Kind.ECGI, 0, 7, 0),
    NR(Kind.NCGI, 6, 9, 0),
    NR_IN_SNPN(Kind.NCGI, 6, 9, 11),
    /** The network may know no more than the tracking area. */
    EPS_TRACKING_AREA(Kind.TAI, 4, 0, 0),
    NR_TRACKING_AREA(Kind.TAI, 6, 0, 0);

    private static final int UTRAN_CI_MASK = 0xFFFF;

    private final Kind kind;
    private final int areaDigits;
    private final int cellDigits;
    private final int nidDigits;

    RadioIdLayout(Kind kind, int areaDigits, int cellDigits, int nidDigits) {
        this.kind = kind;
        this.areaDigits = areaDigits;
        this.cellDigits = cellDigits;
        this.nidDigits = nidDigits;
    }

    /** The identities in a parameter, the most precise first; none if it has no known layout. */
    static List<RadioId> read(String accessType, String parameter, String value) {
        if (Digits.areHexadecimal(value)) {
            for (RadioIdLayout layout : candidates(accessType.toUpperCase(Locale.ROOT), parameter)) {
                int plmnDigits = value.length() - layout.areaDigits - layout.cellDigits - layout.nidDigits;
                if (plmnDigits == 5 || plmnDigits == 6) {
                    return Plmn.parse(value.substring(0, 3) + "-" + value.substring(3, plmnDigits))
                            .map(plmn -> layout.split(plmn, value.substring(plmnDigits)))
                            .orElse(Collections.emptyList());
                }
            }
        }
        return Collections.emptyList();
    }

    private static List<RadioIdLayout> candidates(String accessType, String parameter) {
        if (parameter.equals("cgi-3gpp") || parameter.equals("utran-sai-3gpp")) {
            return Collections.singletonList(CGI_OR_SAI);
        }
        if (!parameter.equals("utran-cell-id-3gpp") && !parameter.equals("nr-cell-id-3gpp")) {
            return Collections.emptyList();
        }
        if (accessType.startsWith("3GPP-NR")) {
            return Arrays.asList(NR, NR_IN_SNPN, NR_TRACKING_AREA);
        }
        if (accessType.startsWith("3GPP-E-UTRAN-PROSE")) {
            return Collections.singletonList(EUTRAN_PROSE);
        }
        if (accessType.startsWith("3GPP-E-UTRAN")) {
            return Arrays.asList(EUTRAN_ON_EPC, EUTRAN_ON_5GC, EPS_TRACKING_AREA);
        }
        boolean utran = accessType.startsWith("3GPP-UTRAN") || accessType.equals("3GPP-HSPA");
        return utran ? Collections.singletonList(UTRAN) : Collections.emptyList();
    }

    private List<RadioId> split(Plmn plmn, String hex) {
        int area = areaDigits == 0 ? 0 : Integer.parseInt(hex.substring(0, areaDigits), 16);
        long cell = cellDigits == 0 ? 0 : Long.parseLong(hex.substring(areaDigits, areaDigits + cellDigits), 16);
        List<RadioId> ids = new ArrayList<>();
        if (kind == Kind.CGI) {
            ids.add(new RadioId(kind, plmn, area, cell));
            if (cell > UTRAN_CI_MASK) {
                // Cell lists hold a UTRAN cell with or without the RNC id in front of it.
                ids.add(new RadioId(kind, plmn, area, cell & UTRAN_CI_MASK));
            }
            return ids;
        }
        if (cellDigits > 0) {
            ids.add(new RadioId(kind, plmn, 0, cell));
        }
        // Code 0 is reserved (TS 23.003 19.4.2.3): it fills the place of a tracking area that is not known.
        if (area != 0) {
            ids.add(new RadioId(Kind.TAI, plmn, 0, area));
        }
        return ids;
    }
}
