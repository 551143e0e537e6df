package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a property of a boundary can hold: NENA's name for it, then the tables' own. */
enum BoundaryField implements ListField {
    NAME("NGUID name DsplayName id"),
    URI("ServiceURI uri"),
    PSAP("DsplayName psap"),
    PSAPS("psaps psap"),
    SERVICE("ServiceURN service"),
    EFFECTIVE("Effective"),
    EXPIRE("Expire");

    private final String titles;

    BoundaryField(String titles) {
        this.titles = titles;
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
