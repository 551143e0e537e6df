package org.mayday.ra.media.type;

/** One end of a relayed session. */
public enum MediaParty {
    HANDSET,
    PSAP;

    public MediaParty other() {
        return this == HANDSET ? PSAP : HANDSET;
    }
}
