package org.mayday.ra.diameter.e2.type;

import javax.slee.resource.ActivityHandle;

/** The activity of one e2 request and its answer. */
public final class ClfQuery implements ActivityHandle {
    public ClfQuery() {}
}
