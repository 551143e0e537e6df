package org.mayday.sbb.scscf.registrar;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Something that happened to a binding, of which others must hear. */
public final class Change implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Why it happened, with its event in a reginfo document (RFC 3680 4.7.1). */
    public enum Cause {
        REGISTERED("registered"),
        REFRESHED("refreshed"),
        /** The change holds the binding as it was. The event is that of the identities which it has lost. */
        PROFILE_PUSHED("rejected"),
        UNREGISTERED("unregistered"),
        EXPIRED("expired"),
        /** By the HSS, for good. */
        REJECTED("rejected"),
        /** By the HSS, and the handset is to register again. */
        DEACTIVATED("deactivated"),
        /** An application server failed, and its default handling is to terminate. */
        SERVER_FAILED("deactivated");

        private final String event;

        Cause(String event) {
            this.event = event;
        }

        String event() {
            return event;
        }

        public boolean binds() {
            return this == REGISTERED || this == REFRESHED;
        }
    }

    private final Binding binding;
    private final Cause cause;

    public Change(Binding binding, Cause cause) {
        this.binding = binding;
        this.cause = cause;
    }

    /** Takes the bindings that match out of a list. */
    public static List<Change> remove(List<Binding> bindings, Predicate<Binding> ended, Cause cause) {
        List<Change> changes = bindings.stream()
                .filter(ended)
                .map(binding -> new Change(binding, cause))
                .collect(Collectors.toList());
        bindings.removeIf(ended);
        return changes;
    }

    public Binding binding() {
        return binding;
    }

    public Cause cause() {
        return cause;
    }
}
