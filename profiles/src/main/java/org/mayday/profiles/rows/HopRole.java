package org.mayday.profiles.rows;

import java.util.Locale;

/** What a next hop is. */
public enum HopRole {
    ECSCF,
    ICSCF,
    IBCF,
    BGCF,
    LRF,
    EATF,
    LOST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
