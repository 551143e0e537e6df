package org.mayday.profiles.spec;

/** The profile attributes of {@code scscf}. */
public interface ScscfCmp {
    Integer getMinExpires();

    void setMinExpires(Integer minExpires);

    Integer getMaxExpires();

    void setMaxExpires(Integer maxExpires);

    Integer getEmergencyExpires();

    void setEmergencyExpires(Integer emergencyExpires);

    Boolean getEmergencyViaScscf();

    void setEmergencyViaScscf(Boolean emergencyViaScscf);
}
