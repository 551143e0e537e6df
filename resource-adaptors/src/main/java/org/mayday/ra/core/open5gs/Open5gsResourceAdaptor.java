package org.mayday.ra.core.open5gs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.diameter.rx.RxResourceAdaptor;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.NodeSettings;

/** The {@code open5gs} resource adaptor, of the type {@code rx}. */
public final class Open5gsResourceAdaptor extends RxResourceAdaptor {
    private volatile @Nullable InfoClient client;

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        client = settings.core().smfs().isEmpty() ? null : new InfoClient(settings, events(), status());
    }

    @Override
    public void raInactive() {
        InfoClient last = client;
        client = null;
        if (last != null) {
            last.close();
        }
        status().reset();
    }

    @Override
    protected Optional<RxSession> newSession(String key) {
        return Optional.ofNullable(client).map(InfoClient::openSession);
    }

    @Override
    public void endSession(String key) {}
}
