package org.mayday.ra.sip;

/** The DNS has answered, or failed to. */
public final class HostLocated {
    HostLocated() {}
}
