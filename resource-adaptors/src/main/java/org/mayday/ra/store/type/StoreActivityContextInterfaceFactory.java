package org.mayday.ra.store.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** Lets an SBB attach to a commit. */
public interface StoreActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(Commit commit)
            throws UnrecognizedActivityException, FactoryException;

    ActivityContextInterface getActivityContextInterface(RemoteChange change)
            throws UnrecognizedActivityException, FactoryException;
}
