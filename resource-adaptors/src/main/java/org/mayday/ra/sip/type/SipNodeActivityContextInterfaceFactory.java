package org.mayday.ra.sip.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** Lets an SBB attach to a DNS look-up. */
public interface SipNodeActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(HostLookup lookup)
            throws UnrecognizedActivityException, FactoryException;
}
