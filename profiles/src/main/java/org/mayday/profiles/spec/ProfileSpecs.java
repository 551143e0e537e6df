package org.mayday.profiles.spec;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.slee.profile.ProfileSpecificationID;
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

/** The profile specification of each table. */
public final class ProfileSpecs {
    private static final Map<Table<?>, Attributes> ATTRIBUTES = new HashMap<>();

    static {
        declare(Network.TABLE, NetworkCmp.class);
        declare(PcscfPolicy.TABLE, PcscfCmp.class);
        declare(EcscfPolicy.TABLE, EcscfCmp.class);
        declare(ScscfPolicy.TABLE, ScscfCmp.class);
        declare(EmergencyNumber.TABLE, EmergencyNumberCmp.class);
        declare(Partner.TABLE, PartnerCmp.class);
        declare(Check.TABLE, CheckCmp.class);
        declare(Notification.TABLE, NotificationCmp.class);
        declare(User.TABLE, AdminUserCmp.class);
        declare(AccessNetwork.TABLE, AccessNetworkCmp.class);
        declare(NextHop.TABLE, NextHopCmp.class);
        declare(Trunk.TABLE, TrunkCmp.class);
        declare(Psap.TABLE, PsapCmp.class);
        declare(Area.TABLE, AreaCmp.class);
        declare(Route.TABLE, RouteCmp.class);
        declare(Place.TABLE, PlaceCmp.class);
        declare(Subscriber.TABLE, SubscriberCmp.class);
    }

    private ProfileSpecs() {}

    /** The version is that of the stored format. */
    public static ProfileSpecificationID idOf(Table<?> table) {
        return new ProfileSpecificationID(table.name(), "org.mayday", "1");
    }

    public static Attributes attributesOf(Table<?> table) {
        return Objects.requireNonNull(ATTRIBUTES.get(table), table.name());
    }

    private static void declare(Table<?> table, Class<?> cmpInterface) {
        ATTRIBUTES.put(table, new Attributes(table, cmpInterface));
    }
}
