package org.mayday.profiles.spec;

/** The profile attributes of {@code network}. */
public interface NetworkCmp {
    String[] getHomePlmns();

    void setHomePlmns(String[] homePlmns);

    String getDomain();

    void setDomain(String domain);

    String getVisitedNetworkId();

    void setVisitedNetworkId(String visitedNetworkId);

    String getIoi();

    void setIoi(String ioi);

    String[] getTrustedPeers();

    void setTrustedPeers(String[] trustedPeers);

    String getProviderName();

    void setProviderName(String providerName);

    String getProviderContact();

    void setProviderContact(String providerContact);

    String getProviderLanguage();

    void setProviderLanguage(String providerLanguage);
}
