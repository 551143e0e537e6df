package org.mayday.ra.notify;

import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.PlainResourceAdaptor;
import org.mayday.ra.notify.type.NotifyProvider;
import org.mayday.settings.NodeSettings;

/** The {@code notify} resource adaptor: notifications and checks. Calls do not need it. */
public final class NotifyResourceAdaptor extends PlainResourceAdaptor implements NotifyProvider {
    private @Nullable Watching watching;

    @Override
    public void raActive() {
        watching = new Watching(NodeSettings.fromSystemProperty(), status());
        status().offer(watching);
    }

    @Override
    public void raInactive() {
        if (watching != null) {
            watching.close();
            watching = null;
        }
        status().reset();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        return this;
    }
}
