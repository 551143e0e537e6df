package org.mayday.ra.admin;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** The factory that a resource adaptor type with activities must have. */
public interface AdminActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(ReleaseRequest request)
            throws UnrecognizedActivityException, FactoryException;
}
