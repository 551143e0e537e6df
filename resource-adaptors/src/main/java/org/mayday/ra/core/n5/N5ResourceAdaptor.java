package org.mayday.ra.core.n5;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.diameter.rx.RxResourceAdaptor;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.NodeSettings;

/** The {@code n5} resource adaptor, of the type {@code rx}. */
public final class N5ResourceAdaptor extends RxResourceAdaptor {
    /** No call waits this long. After it the next PCF is asked. */
    private static final Duration PCF_WAIT = Duration.ofSeconds(5);

    private volatile @Nullable N5Client client;

    @Override
    public void raActive() {
        NodeSettings settings = NodeSettings.fromSystemProperty();
        boolean configured =
                !settings.core().pcfs().isEmpty() || settings.core().bsf().isPresent();
        client = configured ? new N5Client(settings, PCF_WAIT, this::store, events(), status()) : null;
    }

    @Override
    public void raStopping() {
        client().ifPresent(N5Client::abandonSessions);
    }

    @Override
    public void raInactive() {
        Optional<N5Client> last = client();
        client = null;
        last.ifPresent(N5Client::close);
        status().reset();
    }

    @Override
    protected Optional<RxSession> newSession(String key) {
        return client().flatMap(running -> running.openSession(key));
    }

    @Override
    public void endSession(String key) {
        client().ifPresent(running -> running.endSession(key));
    }

    private Optional<N5Client> client() {
        return Optional.ofNullable(client);
    }
}
