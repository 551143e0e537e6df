package org.mayday.profiles.spec;

/** The profile attributes of {@code areas}. */
public interface AreaCmp {
    String[] getWkt();

    void setWkt(String[] wkt);
}
