package org.mayday.ra.records.type;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/** Whom a call rings while it waits for an answer, and whether the operator ended that. */
public final class Alerting implements Serializable {
    static final Alerting NOBODY = new Alerting(Collections.emptyList(), false);

    private static final long serialVersionUID = 1;

    public final List<String> hops;
    final boolean released;

    Alerting(List<String> hops, boolean released) {
        this.hops = RecordText.few(hops);
        this.released = released;
    }
}
