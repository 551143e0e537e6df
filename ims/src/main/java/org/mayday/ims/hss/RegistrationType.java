package org.mayday.ims.hss;

/** What a REGISTER does, as a service point trigger tells them apart (TS 29.228 B.2.3). */
public enum RegistrationType {
    INITIAL("0"),
    REFRESH("1"),
    DEREGISTRATION("2");

    private final String code;

    RegistrationType(String code) {
        this.code = code;
    }

    String code() {
        return code;
    }
}
