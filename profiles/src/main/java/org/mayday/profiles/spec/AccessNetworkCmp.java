package org.mayday.profiles.spec;

/** The profile attributes of {@code access-networks}. */
public interface AccessNetworkCmp {
    String getCidr();

    void setCidr(String cidr);

    String getType();

    void setType(String type);
}
