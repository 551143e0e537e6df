package org.mayday.ra.diameter.cx;

import javax.slee.resource.ActivityHandle;

/** The activity of one Cx request and its answer. */
public final class CxExchange implements ActivityHandle {
    CxExchange() {}
}
