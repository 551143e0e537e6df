package org.mayday.profiles.spec;

/** The profile attributes of {@code partners}. */
public interface PartnerCmp {
    String getPlmn();

    void setPlmn(String plmn);

    Boolean getIiNni();

    void setIiNni(Boolean iiNni);

    String[] getEntryPoints();

    void setEntryPoints(String[] entryPoints);

    Boolean getViaIbcf();

    void setViaIbcf(Boolean viaIbcf);

    String getDomain();

    void setDomain(String domain);
}
