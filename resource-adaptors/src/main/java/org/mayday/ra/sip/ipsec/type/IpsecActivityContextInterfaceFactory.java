package org.mayday.ra.sip.ipsec.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** Lets an SBB attach to an installation. */
public interface IpsecActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(Installation installation)
            throws UnrecognizedActivityException, FactoryException;
}
