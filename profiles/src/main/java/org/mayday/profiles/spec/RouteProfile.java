package org.mayday.profiles.spec;

import java.util.List;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;

/** The profile abstract class of {@code routes}. */
public abstract class RouteProfile extends TableProfile implements RouteCmp {
    public RouteProfile() {
        super(Route.TABLE);
    }

    @Override
    protected List<Problem> conflicts(Row row) {
        return Integrity.danglingNames((Route) row, psap -> exists(Psap.TABLE, psap), area -> exists(Area.TABLE, area));
    }
}
