package org.mayday.profiles.spec;

/** The profile attributes of {@code ecscf}. */
public interface EcscfCmp {
    String getAnswerNumber();

    void setAnswerNumber(String answerNumber);

    String getCallbackNumber();

    void setCallbackNumber(String callbackNumber);

    Boolean getCpc();

    void setCpc(Boolean cpc);

    String getOli();

    void setOli(String oli);

    Boolean getAllowPrivacy();

    void setAllowPrivacy(Boolean allowPrivacy);

    Boolean getIgnoreRoutingPermission();

    void setIgnoreRoutingPermission(Boolean ignoreRoutingPermission);

    String[] getLocationServers();

    void setLocationServers(String[] locationServers);

    Integer getSessionExpires();

    void setSessionExpires(Integer sessionExpires);

    Integer getLookupWaitMillis();

    void setLookupWaitMillis(Integer lookupWaitMillis);

    Integer getHopWaitMillis();

    void setHopWaitMillis(Integer hopWaitMillis);

    Integer getRingWaitMillis();

    void setRingWaitMillis(Integer ringWaitMillis);

    Integer getLocationMaxAgeSeconds();

    void setLocationMaxAgeSeconds(Integer locationMaxAgeSeconds);

    Integer getTrustedRadiusMetres();

    void setTrustedRadiusMetres(Integer trustedRadiusMetres);

    String getFixedOli();

    void setFixedOli(String fixedOli);
}
