package org.mayday.sbb.ecscf.trunk;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The registrations at all trunks, as one immutable CMP value. */
public final class TrunkRegistrations implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<TrunkRegistration> all;

    TrunkRegistrations(List<TrunkRegistration> all) {
        this.all = new ArrayList<>(all);
    }

    List<TrunkRegistration> copy() {
        return new ArrayList<>(all);
    }
}
