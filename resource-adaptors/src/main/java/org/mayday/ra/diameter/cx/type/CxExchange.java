package org.mayday.ra.diameter.cx.type;

import javax.slee.resource.ActivityHandle;

/** The activity of one Cx request and its answer. */
public final class CxExchange implements ActivityHandle {
    public CxExchange() {}
}
