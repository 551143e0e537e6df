package org.mayday.sbb.steps;

import static org.mayday.ims.sip.HeaderName.CELLULAR_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;

/** What a request says of its access: P-Access-Network-Info, and the last cell of a handset on Wi-Fi (TS 24.229 7.2.15). */
public final class AccessHeaders {
    private static final Pattern NETWORKS_WORD = Pattern.compile("(?i)network-provided");

    private AccessHeaders() {}

    /** A value that cannot be read is left out. */
    public static List<AccessNetworkInfo> of(SipRequest request) {
        List<AccessNetworkInfo> values = new ArrayList<>();
        texts(request).forEach(text -> AccessNetworkInfo.parse(text).ifPresent(values::add));
        return values;
    }

    /** Cellular-Network-Info is always the handset's word. */
    public static List<String> texts(SipRequest request) {
        List<String> texts = request.values(P_ACCESS_NETWORK_INFO);
        request.values(CELLULAR_NETWORK_INFO)
                .forEach(value -> texts.add(
                        NETWORKS_WORD.matcher(value.replaceAll("[\"\\\\]", "")).replaceAll("x")));
        texts.replaceAll(Syntax::toText);
        return texts;
    }
}
