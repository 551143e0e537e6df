package org.mayday.profiles.spec;

/** The profile attributes of {@code routes}. */
public interface RouteCmp {
    String getService();

    void setService(String service);

    String getMatch();

    void setMatch(String match);

    String getValue();

    void setValue(String value);

    String getPsaps();

    void setPsaps(String psaps);

    String getRing();

    void setRing(String ring);
}
