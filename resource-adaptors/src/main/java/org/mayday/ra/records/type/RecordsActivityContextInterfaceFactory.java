package org.mayday.ra.records.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** The factory that a resource adaptor type with activities must have. */
public interface RecordsActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(ReleaseRequest request)
            throws UnrecognizedActivityException, FactoryException;
}
