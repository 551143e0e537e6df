package org.mayday.profiles.spec;

/** The profile attributes of {@code trunks}. */
public interface TrunkCmp {
    String getUri();

    void setUri(String uri);

    String getDomain();

    void setDomain(String domain);

    String getUsername();

    void setUsername(String username);

    String getPassword();

    void setPassword(String password);

    Boolean getRegister();

    void setRegister(Boolean register);

    String getCallerId();

    void setCallerId(String callerId);
}
