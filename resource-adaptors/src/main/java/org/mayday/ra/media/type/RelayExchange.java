package org.mayday.ra.media.type;

import javax.slee.resource.ActivityHandle;

/** The activity of one offer or answer at the relay. */
public final class RelayExchange implements ActivityHandle {
    public RelayExchange() {}
}
