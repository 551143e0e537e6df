package org.mayday.profiles.importing;

import java.util.List;

/** What a column of a list, or a property of a map, can hold. Its {@code toString} is its name for {@code --column}. */
interface ListField {
    /** The titles that it is known by, the preferred one first. */
    List<String> titles();
}
