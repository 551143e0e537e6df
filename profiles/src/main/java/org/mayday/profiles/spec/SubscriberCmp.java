package org.mayday.profiles.spec;

/** The profile attributes of {@code subscribers}. */
public interface SubscriberCmp {
    String[] getPublicIds();

    void setPublicIds(String[] publicIds);

    String[] getBarredIds();

    void setBarredIds(String[] barredIds);

    String getAuth();

    void setAuth(String auth);

    String getPassword();

    void setPassword(String password);

    String getK();

    void setK(String k);

    String getOpc();

    void setOpc(String opc);

    String getAmf();

    void setAmf(String amf);

    String getSqn();

    void setSqn(String sqn);

    String getAddress();

    void setAddress(String address);

    String getReferenceLocation();

    void setReferenceLocation(String referenceLocation);

    String[] getApplicationServers();

    void setApplicationServers(String[] applicationServers);

    String getDisplayName();

    void setDisplayName(String displayName);

    String[] getCcf();

    void setCcf(String[] ccf);

    String[] getEcf();

    void setEcf(String[] ecf);

    Boolean getDebug();

    void setDebug(Boolean debug);
}
