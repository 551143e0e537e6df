package org.mayday.ra.diameter.cx;

import java.util.Objects;
import java.util.Optional;
import javax.slee.resource.FireableEventType;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ra.common.OneShotActivities;
import org.mayday.ra.diameter.cx.type.CxExchange;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.ra.diameter.cx.type.PushProfile;

/** The Cx client as a part of the {@code diameter} resource adaptor: its exchanges as activities and events. */
public final class CxActivities implements CxProvider {
    private final OneShotActivities activities;
    private volatile @Nullable CxClient client;

    public CxActivities(OneShotActivities activities) {
        this.activities = activities;
    }

    public void start(CxClient started) {
        client = started;
    }

    public void stop() {
        client = null;
    }

    @Override
    public boolean hasHss() {
        return client != null;
    }

    @Override
    public CxExchange ask(HssRequest request, String serverName, Optional<String> visitedNetwork) {
        FireableEventType answered = activities.eventType("cx.HssAnswer");
        CxExchange exchange = activities.startForCaller(new CxExchange(request));
        client().ask(request, serverName, visitedNetwork, answer -> activities.finish(exchange, answered, answer));
        return exchange;
    }

    @Override
    public void tell(HssRequest request, String serverName) {
        client().ask(request, serverName, Optional.empty(), answer -> {});
    }

    /** False if the SLEE does not take it. */
    public boolean deliver(HssCommand command) {
        try {
            String name = command instanceof PushProfile ? "cx.PushProfile" : "cx.RegistrationTermination";
            activities.fireOnNew(new CxExchange(null), activities.eventType(name), command);
            return true;
        } catch (IllegalStateException stopping) {
            return false;
        }
    }

    private CxClient client() {
        return Objects.requireNonNull(client, "cx.peers names no HSS");
    }
}
