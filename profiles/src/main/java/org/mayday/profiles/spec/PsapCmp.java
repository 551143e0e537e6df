package org.mayday.profiles.spec;

/** The profile attributes of {@code psaps}. */
public interface PsapCmp {
    String getUri();

    void setUri(String uri);

    Boolean getViaIbcf();

    void setViaIbcf(Boolean viaIbcf);

    String getKind();

    void setKind(String kind);

    String getTrunk();

    void setTrunk(String trunk);

    Integer getRingWaitMillis();

    void setRingWaitMillis(Integer ringWaitMillis);

    Integer getAnswerSeconds();

    void setAnswerSeconds(Integer answerSeconds);

    String getCodecs();

    void setCodecs(String codecs);

    Boolean getRelay();

    void setRelay(Boolean relay);

    String getLocation();

    void setLocation(String location);

    Boolean getAdditionalData();

    void setAdditionalData(Boolean additionalData);
}
