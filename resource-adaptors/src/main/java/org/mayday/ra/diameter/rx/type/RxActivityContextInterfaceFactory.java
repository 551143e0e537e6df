package org.mayday.ra.diameter.rx.type;

import javax.slee.ActivityContextInterface;
import javax.slee.FactoryException;
import javax.slee.UnrecognizedActivityException;

/** Gives the activity context of an Rx session. */
public interface RxActivityContextInterfaceFactory {
    ActivityContextInterface getActivityContextInterface(RxSession session)
            throws NullPointerException, UnrecognizedActivityException, FactoryException;
}
