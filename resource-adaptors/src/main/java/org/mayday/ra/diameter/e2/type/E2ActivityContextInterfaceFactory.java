package org.mayday.ra.diameter.e2.type;

import javax.slee.ActivityContextInterface;

/** Lets an SBB attach to the query that it has begun. */
public interface E2ActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(ClfQuery activity);
}
