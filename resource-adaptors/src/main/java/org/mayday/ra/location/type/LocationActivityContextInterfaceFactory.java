package org.mayday.ra.location.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** Lets an SBB attach to a look-up. */
public interface LocationActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(Lookup lookup)
            throws UnrecognizedActivityException, FactoryException;
}
