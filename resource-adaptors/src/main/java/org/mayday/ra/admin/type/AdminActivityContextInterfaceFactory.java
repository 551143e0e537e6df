package org.mayday.ra.admin.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;
import org.mayday.ra.records.type.ReleaseRequest;

/** The factory that a resource adaptor type with activities must have. */
public interface AdminActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(ReleaseRequest request)
            throws UnrecognizedActivityException, FactoryException;
}
