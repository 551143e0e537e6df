package org.mayday.profiles.spec;

/** The profile attributes of {@code psaps}. */
public interface PsapCmp {
    String getUri();

    void setUri(String uri);

    Boolean getViaIbcf();

    void setViaIbcf(Boolean viaIbcf);
}
