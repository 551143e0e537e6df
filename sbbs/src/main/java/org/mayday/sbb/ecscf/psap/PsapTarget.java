package org.mayday.sbb.ecscf.psap;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;
import org.mayday.sbb.proxy.Topology;

/** One answering point that a call is to be offered to: a row of {@code psaps}, or a URI that a lookup has named. */
public final class PsapTarget implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String uri;
    private final boolean isRow;
    private final boolean together;
    private final Lrf.@Nullable Additions additions;
    private final int position;
    private final boolean withPrevious;

    private PsapTarget(
            String name,
            String uri,
            boolean isRow,
            boolean together,
            Lrf.@Nullable Additions additions,
            int position,
            boolean withPrevious) {
        this.name = name;
        this.uri = uri;
        this.isRow = isRow;
        this.together = together;
        this.additions = additions;
        this.position = position;
        this.withPrevious = withPrevious;
    }

    static PsapTarget of(Psap psap, boolean together) {
        String key = psap.trunk().map(trunk -> psap.uri() + " through " + trunk).orElse(psap.uri());
        return new PsapTarget(psap.name(), key, true, together, null, 0, false);
    }

    /** One that an LRF or a LoST server has named. */
    static PsapTarget named(String uri, Lrf.@Nullable Additions additions) {
        String bare = uri.split("\\?", 2)[0];
        return new PsapTarget(bare, bare, false, false, additions, 0, false);
    }

    /** One that fails its probes is tried last, unless it rings together with others and so delays nobody. */
    static List<PsapTarget> answeringFirst(List<PsapTarget> targets, Topology topology) {
        return topology.answeringFirst(targets, target -> target.together ? "" : target.probed(topology.snapshot()));
    }

    private String probed(Snapshot snapshot) {
        return row(snapshot).flatMap(snapshot::trunkOf).map(Trunk::uri).orElse(uri);
    }

    PsapTarget at(int place, boolean atOnce) {
        return new PsapTarget(name, uri, isRow, together, additions, place, atOnce);
    }

    String name() {
        return name;
    }

    /** The same for two targets that are the same answering point, reached in the same way. */
    String key() {
        return uri;
    }

    /** Its row as the tables have it now. */
    public Optional<Psap> row(Snapshot snapshot) {
        return isRow ? snapshot.psap(name) : Optional.empty();
    }

    /** Its place in the search, from 1. */
    public int position() {
        return position;
    }

    boolean ringsTogether() {
        return together;
    }

    boolean isWithPrevious() {
        return withPrevious;
    }

    SipRequest withAdditions(SipRequest request) {
        return additions == null ? request : additions.applyTo(request);
    }
}
