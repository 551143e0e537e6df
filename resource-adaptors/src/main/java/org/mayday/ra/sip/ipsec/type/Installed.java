package org.mayday.ra.sip.ipsec.type;

/** The kernel has taken a set of security associations, or refused it. */
public final class Installed {
    private final boolean taken;

    public Installed(boolean taken) {
        this.taken = taken;
    }

    public boolean isTaken() {
        return taken;
    }
}
