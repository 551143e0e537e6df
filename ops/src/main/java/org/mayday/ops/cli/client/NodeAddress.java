package org.mayday.ops.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A path of the admin API with its query. */
final class NodeAddress {
    private final String path;
    private final StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");

    NodeAddress(String path) {
        this.path = path;
    }

    static NodeAddress ofTable(String table) {
        return new NodeAddress("/api/profiles/" + URLEncoder.encode(table, UTF_8));
    }

    /** Null and false leave the parameter out. */
    NodeAddress with(String name, @Nullable Object value) {
        if (value != null && !value.equals(false)) {
            query.add(name + "=" + URLEncoder.encode(value.toString(), UTF_8));
        }
        return this;
    }

    @Override
    public String toString() {
        return path + query;
    }
}
