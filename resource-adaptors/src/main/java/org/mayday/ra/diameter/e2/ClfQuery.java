package org.mayday.ra.diameter.e2;

import javax.slee.resource.ActivityHandle;

/** The activity of one e2 request and its answer. */
public final class ClfQuery implements ActivityHandle {
    ClfQuery() {}
}
