package org.mayday.settings;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;

/** The settings of the media relays. */
public final class MediaSettings {
    private static final int WAIT_MILLIS = 300;

    private final List<InetSocketAddress> relays;
    private final int waitMillis;

    MediaSettings(SettingValues values) {
        relays = values.list(
                "media.relays", "", SettingValues::ipAndPort, "an IP address with a port, such as 127.0.0.1:2223");
        waitMillis = values.one("media.waitMillis", MediaSettings::millis, "a number of milliseconds from 10 to 9999")
                .orElse(WAIT_MILLIS);
    }

    /** The control addresses of rtpengine. */
    public List<InetSocketAddress> relays() {
        return relays;
    }

    /** How long one relay may take over one command. */
    public int waitMillis() {
        return waitMillis;
    }

    private static Optional<Integer> millis(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("[1-9]\\d{1,3}"))
                .map(Integer::valueOf);
    }
}
