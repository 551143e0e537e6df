package org.mayday.profiles.spec;

/** The profile attributes of {@code emergency-numbers}. */
public interface EmergencyNumberCmp {
    String getNumber();

    void setNumber(String number);

    String getUrn();

    void setUrn(String urn);

    String getPlmn();

    void setPlmn(String plmn);

    String getAction();

    void setAction(String action);
}
