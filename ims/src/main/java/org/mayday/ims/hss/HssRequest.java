package org.mayday.ims.hss;

/** A question of the S-CSCF about one user (TS 29.228 6). */
public abstract class HssRequest {
    private final String privateIdentity;
    private final String publicIdentity;
    private final boolean urgent;

    HssRequest(String privateIdentity, String publicIdentity, boolean urgent) {
        this.privateIdentity = privateIdentity;
        this.publicIdentity = publicIdentity;
        this.urgent = urgent;
    }

    public String privateIdentity() {
        return privateIdentity;
    }

    public String publicIdentity() {
        return publicIdentity;
    }

    /** Whether it is for an emergency registration, and so waits behind no other. */
    public boolean isUrgent() {
        return urgent;
    }
}
