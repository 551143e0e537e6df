package org.mayday.profiles.spec;

/** The profile attributes of {@code checks}. */
public interface CheckCmp {
    String getService();

    void setService(String service);

    String getMatch();

    void setMatch(String match);

    String getValue();

    void setValue(String value);

    Integer getEverySeconds();

    void setEverySeconds(Integer everySeconds);

    Boolean getMedia();

    void setMedia(Boolean media);

    String[] getAccept();

    void setAccept(String[] accept);
}
