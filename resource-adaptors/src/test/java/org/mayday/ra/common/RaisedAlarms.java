package org.mayday.ra.common;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notes each alarm as its type, a space and its instance. */
public final class RaisedAlarms implements Alarms {
    public final Set<String> raised = ConcurrentHashMap.newKeySet();

    @Override
    public void raise(String type, String instance, String cause, String effect, String action) {
        raised.add(type + " " + instance);
    }

    @Override
    public void clear(String type, String instance) {
        raised.remove(type + " " + instance);
    }

    @Override
    public void raiseTransient(String type, String instance, String cause, String effect, String action) {
        raise(type, instance, cause, effect, action);
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        raised.add("mayday.internal " + where);
    }

    @Override
    public void peerIs(String peer, boolean up) {}
}
