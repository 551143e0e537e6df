package org.mayday.profiles.spec;

import org.mayday.profiles.rows.Place;

/** The profile abstract class of {@code places}. */
public abstract class PlaceProfile extends TableProfile implements PlaceCmp {
    public PlaceProfile() {
        super(Place.TABLE);
    }
}
