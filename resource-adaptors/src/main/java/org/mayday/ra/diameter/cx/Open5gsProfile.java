package org.mayday.ra.diameter.cx;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/**
 * Mends a user profile from Open5GS's HSS. Its numbers have no plus. Its first identity, which it bars, is
 * whichever one a UAR first named with that user.
 */
final class Open5gsProfile {
    private static final Pattern BARE_NUMBER = Pattern.compile("<Identity>tel:(\\d{7,15})</Identity>");
    private static final Pattern BARRED =
            Pattern.compile("(<BarringIndication>1</BarringIndication>\\s*<Identity>)[^<]*");

    private Open5gsProfile() {}

    /**
     * The answer with global numbers, and with the temporary identity of TS 23.003 13.4B as the barred one.
     *
     * @param fromOpen5gs whether that is known already; otherwise a number without plus or context shows it
     */
    static HssAnswer mend(HssAnswer answer, String privateIdentity, boolean fromOpen5gs) {
        UserProfile profile = answer.profile().orElse(null);
        String document = profile == null ? "" : new String(profile.document(), StandardCharsets.UTF_8);
        if (profile == null || !(fromOpen5gs || BARE_NUMBER.matcher(document).find())) {
            return answer;
        }
        String global = BARE_NUMBER.matcher(document).replaceAll("<Identity>tel:+$1</Identity>");
        String mended = BARRED.matcher(global)
                .replaceFirst("$1" + Matcher.quoteReplacement(Xml.escape("sip:" + privateIdentity)));
        try {
            return HssAnswer.of(new UserProfile(mended.getBytes(StandardCharsets.UTF_8), profile.charging()));
        } catch (UnreadableXmlException unusable) {
            return HssAnswer.failure(HssAnswer.Result.REFUSED, "the private identity cannot stand in a URI");
        }
    }
}
