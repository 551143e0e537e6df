package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.CivicAddress;

/** What a list of cells, access points or subnets can hold for {@code places}, beside a {@link CellField}. */
enum PlaceField implements ListField {
    WLAN("wlan bssid mac macaddress", null),
    SUBNET("subnet cidr", null),
    RADIUS("radius radiusm radiusmetres radiusmeters range", null),
    LABEL("label location description sitename name", null),
    CIVIC("civic", null),
    COUNTRY("country", CivicAddress.Element.COUNTRY),
    STATE("state a1 province", CivicAddress.Element.A1),
    COUNTY("county a2", CivicAddress.Element.A2),
    CITY("city a3 town", CivicAddress.Element.A3),
    STREET("street rd road", CivicAddress.Element.RD),
    HOUSENUMBER("housenumber hno houseno", CivicAddress.Element.HNO),
    POSTCODE("postcode pc postalcode zip zipcode", CivicAddress.Element.PC),
    BUILDING("building bld", CivicAddress.Element.BLD),
    FLOOR("floor flr level", CivicAddress.Element.FLR),
    ROOM("room", CivicAddress.Element.ROOM),
    /** A whole address in words, or in the form of {@code civic}. */
    ADDRESS("address", CivicAddress.Element.LMK);

    final CivicAddress.@Nullable Element element;
    private final String titles;

    PlaceField(String titles, CivicAddress.@Nullable Element element) {
        this.titles = titles;
        this.element = element;
    }

    @Override
    public List<String> titles() {
        return Arrays.asList(titles.split(" ", -1));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
