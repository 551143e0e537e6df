package org.mayday.ra.sip.type;

/** The DNS has answered, or failed to. */
public final class HostLocated {
    public HostLocated() {}
}
