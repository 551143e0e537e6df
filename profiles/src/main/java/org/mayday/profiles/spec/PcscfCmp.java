package org.mayday.profiles.spec;

/** The profile attributes of {@code pcscf}. */
public interface PcscfCmp {
    Boolean getAllowUnregistered();

    void setAllowUnregistered(Boolean allowUnregistered);

    Boolean getIdentifyUnregistered();

    void setIdentifyUnregistered(Boolean identifyUnregistered);

    String getLocalRegistration();

    void setLocalRegistration(String localRegistration);

    Boolean getVerifyIdentity();

    void setVerifyIdentity(Boolean verifyIdentity);

    Boolean getGiba();

    void setGiba(Boolean giba);

    String getResourcePriority();

    void setResourcePriority(String resourcePriority);

    String getAlternativeService();

    void setAlternativeService(String alternativeService);

    String getAlternativeServiceReason();

    void setAlternativeServiceReason(String alternativeServiceReason);

    Boolean getSuggestEmergencyRegistration();

    void setSuggestEmergencyRegistration(Boolean suggestEmergencyRegistration);

    Integer getKeepSeconds();

    void setKeepSeconds(Integer keepSeconds);

    Integer getRxWaitMillis();

    void setRxWaitMillis(Integer rxWaitMillis);

    Integer getHopWaitMillis();

    void setHopWaitMillis(Integer hopWaitMillis);

    Integer getCallsPerSecondPerAddress();

    void setCallsPerSecondPerAddress(Integer callsPerSecondPerAddress);

    Integer getCallbackMinutes();

    void setCallbackMinutes(Integer callbackMinutes);
}
