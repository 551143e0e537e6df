package org.mayday.sbb;

import java.util.ArrayList;
import java.util.List;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaRelay;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayExchange;
import org.mayday.ra.media.type.RelayedSdp;

/** Notes what it is asked. A test hands the result of the last exchange to the call. */
public final class FakeMediaRelay implements MediaRelay {
    /** Such as {@code offer 0 HANDSET}, with the sessions numbered in the order of their first command. */
    public final List<String> commands = new ArrayList<>();

    public boolean configured;
    private final List<String> ids = new ArrayList<>();
    private MediaSession session;
    private String sdp;

    /** The last SDP with one more line. */
    public RelayedSdp rewritten() {
        return RelayedSdp.rewritten(session.at("relay"), sdp + "a=relayed\r\n");
    }

    public RelayedSdp refused() {
        return RelayedSdp.failed(session, "the relay refused");
    }

    public String lastSdp() {
        return sdp;
    }

    @Override
    public boolean isConfigured() {
        return configured;
    }

    @Override
    public int waitMillis() {
        return 300;
    }

    @Override
    public RelayExchange offer(MediaSession of, MediaParty from, String given) {
        return exchange("offer", of, from, given);
    }

    @Override
    public RelayExchange answer(MediaSession of, MediaParty from, String given) {
        return exchange("answer", of, from, given);
    }

    @Override
    public MediaSession place(MediaSession of) {
        return of.at("relay");
    }

    @Override
    public void watch(MediaSession of, String callId, String dialog) {
        commands.add("watch " + numberOf(of));
    }

    @Override
    public void delete(MediaSession of) {
        commands.add("delete " + numberOf(of));
    }

    private RelayExchange exchange(String command, MediaSession of, MediaParty from, String given) {
        session = of;
        sdp = given;
        commands.add(command + " " + numberOf(of) + " " + from);
        return new RelayExchange();
    }

    private int numberOf(MediaSession of) {
        if (!ids.contains(of.id())) {
            ids.add(of.id());
        }
        return ids.indexOf(of.id());
    }
}
