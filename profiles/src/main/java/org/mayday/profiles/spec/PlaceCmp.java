package org.mayday.profiles.spec;

/** The profile attributes of {@code places}. */
public interface PlaceCmp {
    String getMatch();

    void setMatch(String match);

    String getValue();

    void setValue(String value);

    String getLat();

    void setLat(String lat);

    String getLon();

    void setLon(String lon);

    Integer getRadius();

    void setRadius(Integer radius);

    String getCivic();

    void setCivic(String civic);

    String getLabel();

    void setLabel(String label);
}
