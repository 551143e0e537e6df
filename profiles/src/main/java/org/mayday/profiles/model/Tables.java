package org.mayday.profiles.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.profiles.rows.AccessNetwork;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Check;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.NextHop;
import org.mayday.profiles.rows.Notification;
import org.mayday.profiles.rows.Partner;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.rows.Trunk;
import org.mayday.profiles.rows.User;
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
            Trunk.TABLE,
            Psap.TABLE,
            Area.TABLE,
            Route.TABLE,
            Place.TABLE,
            Subscriber.TABLE,
            Check.TABLE,
            Notification.TABLE,
            User.TABLE));

    private Tables() {}

    public static Optional<Table<?>> named(String name) {
        return ALL.stream().filter(table -> table.name().equals(name)).findFirst();
    }
}
