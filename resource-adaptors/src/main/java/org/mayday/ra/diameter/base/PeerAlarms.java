package org.mayday.ra.diameter.base;

import java.util.function.Consumer;
import org.mayday.ra.common.Alarms;

/** Tells the operator of the peers of one application. */
public abstract class PeerAlarms implements PeerLink.Listener {
    private final String lost;
    private final String setting;
    private final String kind;
    private final String effect;
    private final Alarms alarms;
    private final Consumer<String> log;

    /**
     * Names what is reported.
     * @param lost the alarm's type
     * @param setting the one that names the peers
     * @param kind such as {@code PCRF}
     * @param effect of having no such peer
     */
    protected PeerAlarms(String lost, String setting, String kind, String effect, Alarms alarms, Consumer<String> log) {
        this.lost = lost;
        this.setting = setting;
        this.kind = kind;
        this.effect = effect;
        this.alarms = alarms;
        this.log = log;
    }

    @Override
    public final void up(PeerLink link) {
        alarms.peerIs(link.toString(), true);
        alarms.clear(lost, link.toString());
        log.accept("The " + kind + " " + link + " is connected");
    }

    @Override
    public final void down(PeerLink link, String cause) {
        alarms.peerIs(link.toString(), false);
        alarms.raise(
                lost,
                link.toString(),
                "there is no connection to the " + kind + " " + link + " (" + cause + ")",
                "while no " + kind + " is connected, " + effect,
                link.remedy(setting));
    }
}
