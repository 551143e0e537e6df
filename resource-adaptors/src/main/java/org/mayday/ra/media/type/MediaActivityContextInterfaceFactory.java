package org.mayday.ra.media.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** Lets an SBB attach to an exchange with the relay. */
public interface MediaActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(RelayExchange exchange)
            throws UnrecognizedActivityException, FactoryException;
}
