package org.mayday.ra.media;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.OneShotResourceAdaptor;
import org.mayday.ra.media.type.MediaParty;
import org.mayday.ra.media.type.MediaRelay;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.media.type.RelayExchange;
import org.mayday.ra.records.Recording;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.settings.MediaSettings;
import org.mayday.settings.NodeSettings;

/** The {@code media} resource adaptor. Sessions outlive it, as their calls do. */
public final class MediaResourceAdaptor extends OneShotResourceAdaptor implements MediaRelay {
    private static final Duration ONE_WAY_AFTER = Duration.ofSeconds(5);

    private final AdaptorLink<Recording> records = new AdaptorLink<>(Recording.class);
    private FireableEventType relayed;
    private int waitMillis;
    private volatile @Nullable RelayPool pool;

    @Override
    @Initializer
    public void raActive() {
        relayed = activities().eventType("media.RelayedSdp");
        MediaSettings settings = NodeSettings.fromSystemProperty().media();
        waitMillis = settings.relays().size() * settings.waitMillis();
        pool = settings.relays().isEmpty() ? null : new RelayPool(settings, ONE_WAY_AFTER, status());
        if (pool != null) {
            status().setDiagnosis(pool::diagnose);
        }
    }

    @Override
    public void raInactive() {
        RelayPool last = pool;
        pool = null;
        if (last != null) {
            last.close();
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }

    @Override
    public boolean isConfigured() {
        return pool != null;
    }

    @Override
    public int waitMillis() {
        return waitMillis;
    }

    @Override
    public RelayExchange offer(MediaSession session, MediaParty from, String sdp) {
        RelayPool relays = pool();
        RelayExchange exchange = activities().startForCaller(new RelayExchange());
        relays.offer(session, from, sdp, result -> activities().finish(exchange, relayed, result));
        return exchange;
    }

    @Override
    public RelayExchange answer(MediaSession session, MediaParty from, String sdp) {
        RelayPool relays = pool();
        RelayExchange exchange = activities().startForCaller(new RelayExchange());
        relays.answer(session, from, sdp, result -> activities().finish(exchange, relayed, result));
        return exchange;
    }

    @Override
    public MediaSession place(MediaSession session) {
        return pool().place(session);
    }

    @Override
    public void watch(MediaSession session, String callId, String dialog) {
        Consumer<UnaryOperator<CallRecord>> amend = records.get().log.amender(dialog);
        pool().watch(
                        session,
                        callId,
                        report -> amend.accept(
                                record -> record.with(record.media.withStreams(report.fromHandset, report.fromPsap))));
    }

    @Override
    public void delete(MediaSession session) {
        pool().delete(session);
    }

    private RelayPool pool() {
        return Objects.requireNonNull(pool, "media.relays names no relay");
    }
}
