package org.mayday.ra.store.jdbc;

import java.nio.charset.StandardCharsets;
import org.mayday.ims.auth.Octets;

/** A record's key as PostgreSQL can index it. */
public final class SharedKey {
    /** PostgreSQL indexes some 2,700 octets, and a character takes up to three. */
    private static final int LONGEST = 800;

    private SharedKey() {}

    public static String of(String key) {
        boolean refused = key.length() > LONGEST || key.indexOf('\0') >= 0;
        return refused ? "#" + Octets.hex(Octets.sha256().digest(key.getBytes(StandardCharsets.UTF_8))) : key;
    }
}
