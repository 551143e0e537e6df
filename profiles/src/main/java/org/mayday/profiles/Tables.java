package org.mayday.profiles;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.profiles.table.Table;

/** The profile tables that Mayday has. */
public final class Tables {
    /** Each comes after the tables that it refers to. */
    public static final List<Table<?>> ALL = Collections.unmodifiableList(Arrays.asList(
            Network.TABLE,
            PcscfPolicy.TABLE,
            EcscfPolicy.TABLE,
            ScscfPolicy.TABLE,
            EmergencyNumber.TABLE,
            Partner.TABLE,
            AccessNetwork.TABLE,
            NextHop.TABLE,
            Psap.TABLE,
            Area.TABLE,
            Route.TABLE,
            Subscriber.TABLE));

    private Tables() {}

    public static Optional<Table<?>> named(String name) {
        return ALL.stream().filter(table -> table.name().equals(name)).findFirst();
    }
}
