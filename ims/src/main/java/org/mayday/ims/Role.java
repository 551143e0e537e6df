package org.mayday.ims;

/** The functional entities of TS 24.229 that a node can be. */
public enum Role {
    PCSCF("P-CSCF"),
    ECSCF("E-CSCF"),
    SCSCF("S-CSCF");

    private final String title;

    Role(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
