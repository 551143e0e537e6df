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

    String[] getAuthSchemes();

    void setAuthSchemes(String[] authSchemes);

    String[] getTispanPcscfs();

    void setTispanPcscfs(String[] tispanPcscfs);

    String[] getAuthDoneNodes();

    void setAuthDoneNodes(String[] authDoneNodes);

    String[] getBarredWebRtcFunctions();

    void setBarredWebRtcFunctions(String[] barredWebRtcFunctions);

    Boolean getHideTopology();

    void setHideTopology(Boolean hideTopology);

    Integer getRegistersPerSecond();

    void setRegistersPerSecond(Integer registersPerSecond);
}
