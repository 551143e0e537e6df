package org.mayday.ra.admin.api;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;
import org.mayday.ra.common.Hmac;
import org.mayday.ra.store.type.Store;

/**
 * The ETags of the tables, which are the same on all nodes of a store. They are keyed, since a plain hash of a table
 * would let its secrets be guessed.
 */
public final class EntityTags {
    private static final int OCTETS = 12;

    private final Supplier<Store> store;

    public EntityTags(Supplier<Store> store) {
        this.store = store;
    }

    String of(Rows<?> rows) {
        return tag(Collections.singletonList(rows));
    }

    /** Of all tables together. */
    String of(Snapshot snapshot) {
        return tag(Tables.ALL.stream().map(snapshot::rows).collect(Collectors.toList()));
    }

    private String tag(List<? extends Rows<?>> tables) {
        StringBuilder digests = new StringBuilder("etag");
        tables.forEach(rows -> digests.append(' ').append(rows.table()).append(Octets.hex(rows.digest())));
        byte[] signed = Hmac.of(store.get().signingKey(), digests.toString().getBytes(StandardCharsets.UTF_8));
        return '"' + Octets.hex(Arrays.copyOf(signed, OCTETS)) + '"';
    }

    /** RFC 9110 13.1.1. The tag of all tables holds for any change, and that of one table for a change of it. */
    void require(List<String> ifMatch, Snapshot snapshot, Optional<Table<?>> table) {
        List<String> wanted = Arrays.asList(String.join(",", ifMatch).trim().split("\\s*,\\s*", -1));
        boolean holds = ifMatch.isEmpty()
                || wanted.contains("*")
                || (table.isPresent() && wanted.contains(of(snapshot.rows(table.get()))))
                || wanted.contains(of(snapshot));
        if (!holds) {
            throw new ApiException(
                    412, "the tables have changed since they were read or previewed; nothing was changed. Look again");
        }
    }
}
