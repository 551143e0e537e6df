package org.mayday.ra.notify.type;

/** The interface that a resource adaptor type must have. No SBB needs this adaptor, so no call can wait for it. */
public interface NotifyProvider {}
