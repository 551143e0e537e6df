package org.mayday.ra.diameter.cx.type;

import javax.slee.ActivityContextInterface;

/** Lets an SBB attach to the exchange that it has begun. */
public interface CxActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(CxExchange activity);
}
