package org.mayday.ra.sip.overload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.function.Predicate;

/** Tells from a datagram's text, at a third of the cost of parsing it, that it is no part of an emergency call here. */
public final class UnparsedRequests {
    private final Predicate<String> isLiveDialog;

    public UnparsedRequests(Predicate<String> isLiveDialog) {
        this.isLiveDialog = isLiveDialog;
    }

    /** False for all that is written in another than the usual way. */
    public boolean isSurelyOrdinary(byte[] datagram) {
        String text = new String(datagram, ISO_8859_1);
        if (text.startsWith("REGISTER ")) {
            return !text.toLowerCase(Locale.ROOT).contains("sos");
        }
        int headEnd = text.indexOf("\r\n\r\n");
        if (text.startsWith("SIP/") || !line(text, "\nTo: ", headEnd).contains(">;tag=")) {
            return false;
        }
        String route = line(text, "\nRoute: <sip:", headEnd);
        return route.indexOf('.') > 0 && !isLiveDialog.test(route.substring(0, route.indexOf('.')));
    }

    /** The rest of the first header line that begins so, or nothing. */
    private static String line(String text, String start, int headEnd) {
        int found = text.indexOf(start);
        return found < 0 || found > headEnd ? "" : text.substring(found + start.length(), text.indexOf('\r', found));
    }
}
