package org.mayday.ra.core;

import org.mayday.ra.common.Alarms;

/** Whether one HTTP server of the core answers, and its alarm. Used on the client's thread. */
public final class ServerHealth {
    /** One lost request is not an outage. */
    private static final int FAILURES_UNTIL_DOWN = 2;

    public final String url;
    private final String alarm;
    private final String kind;
    private final String setting;
    private final String effect;
    private final Alarms alarms;
    private volatile int failures;

    /** The kind is such as {@code PCF}, and the setting the one that names the server. */
    public ServerHealth(String url, String alarm, String kind, String setting, String effect, Alarms alarms) {
        this.url = url;
        this.alarm = alarm;
        this.kind = kind;
        this.setting = setting;
        this.effect = effect;
        this.alarms = alarms;
    }

    public boolean isDown() {
        return failures >= FAILURES_UNTIL_DOWN;
    }

    /** Whether the last request to it has failed. */
    public boolean isSuspect() {
        return failures > 0;
    }

    public void answered() {
        failures = 0;
        alarms.peerIs(url, true);
        alarms.clear(alarm, url);
    }

    /** The cause is a clause that follows the server's name. */
    public void failed(String cause) {
        failures = Math.min(failures + 1, FAILURES_UNTIL_DOWN);
        if (isDown()) {
            alarms.peerIs(url, false);
            alarms.raise(alarm, url, this + " " + cause, effect, "check the " + kind + ", the network and " + setting);
        }
    }

    @Override
    public String toString() {
        return "the " + kind + " " + url;
    }
}
