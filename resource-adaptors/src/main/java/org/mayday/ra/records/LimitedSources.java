package org.mayday.ra.records;

import io.vertx.core.json.JsonObject;
import java.net.InetAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The addresses whose calls the rate limit has last refused. Such calls have no records. */
public final class LimitedSources {
    private static final int MOST = 20;

    /** The latest last. */
    private final Map<InetAddress, JsonObject> sources = new LinkedHashMap<>();

    synchronized void note(InetAddress address) {
        JsonObject before = sources.remove(address);
        sources.put(
                address,
                new JsonObject()
                        .put("address", address.getHostAddress())
                        .put("calls", before == null ? 1 : before.getLong("calls") + 1)
                        .put("last", Instant.now()));
        if (sources.size() > MOST) {
            sources.remove(sources.keySet().iterator().next());
        }
    }

    /** The latest first. */
    public synchronized List<JsonObject> list() {
        List<JsonObject> list = new ArrayList<>(sources.values());
        Collections.reverse(list);
        return list;
    }
}
